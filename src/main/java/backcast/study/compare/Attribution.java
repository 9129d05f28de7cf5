package backcast.study.compare;

import backcast.model.Cents;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.day.MarketDay;
import backcast.model.day.References;
import backcast.model.rules.Settings;
import backcast.model.tables.DayTables;
import backcast.model.tables.ReferenceTables;
import backcast.study.Wording;
import backcast.study.compare.Contrast.Step;
import backcast.subjects.ancillary.AncillaryHour;
import backcast.subjects.capacity.DaySettlement;
import backcast.subjects.capacity.HourSettlement;
import backcast.subjects.capacity.Payments.Payment;
import backcast.subjects.oome.OomeHour;
import backcast.subjects.services.ServiceHour;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Splits each QSE's change among the settings that differ, by settling each day under every mix of
 * the two sides' settings. Cents are handed out by month, so that months add up to the total.
 */
public final class Attribution {
  private static final int FIGURES = Figure.BILLED.size();

  private record Account(YearMonth month, String qse) {}

  private final Contrast contrast;
  private final References references;
  private final Problems problems;
  private final List<String> settings;
  private final Map<YearMonth, Changes> months = new TreeMap<>();

  /** By figure and setting, in {@link Shapley#UNITS}. */
  private final Map<Account, long[][]> parts = new HashMap<>();

  public Attribution(Contrast contrast, ReferenceTables references, Problems problems) {
    this.contrast = contrast;
    this.references = new References(references);
    this.problems = problems;
    settings = List.copyOf(contrast.differing().keySet());
  }

  /** Refuses what would take too long, before any input is read. */
  public static void check(Contrast contrast) {
    Set<String> differing = contrast.differing().keySet();
    if (differing.size() > Shapley.MOST_SETTINGS) {
      throw new Refusal(
          "A change can be split among "
              + Shapley.MOST_SETTINGS
              + " settings at most, and these sides differ in "
              + differing.size()
              + ": "
              + Wording.all(differing)
              + ". Compare each with a rule set that lies between them.");
    }
  }

  /** A day outside the months compared is passed over. */
  public void add(DayTables tables) {
    Contrast.Pair rules = contrast.byMonth().get(tables.day().month());
    if (rules == null) {
      return;
    }
    LocalDate date = tables.day().date();
    try {
      add(
          new DaySettlement(new MarketDay(tables, references, problems)),
          rules.base().on(date),
          rules.with().on(date));
    } catch (ArithmeticException e) {
      problems.error(
          "input", "too large", "an amount of " + date + " is too large to split exactly");
    }
  }

  private void add(DaySettlement day, Settings base, Settings with) {
    YearMonth month = day.market().day().month();
    Changes changes = months.computeIfAbsent(month, absent -> new Changes());
    List<Step> steps = Contrast.steps("zonal", base, with);
    Map<String, long[]> before = amounts(day, base);
    Map<String, long[]> after = steps.isEmpty() ? before : amounts(day, with);
    before.forEach((qse, cents) -> addTo(changes.open(qse).base(), cents));
    after.forEach((qse, cents) -> addTo(changes.open(qse).with(), cents));

    long errors = problems.errorCount();
    int[] places = steps.stream().mapToInt(step -> settings.indexOf(step.setting())).toArray();
    int all = (1 << steps.size()) - 1;
    for (int mix = 0; mix <= all; mix++) {
      Map<String, long[]> amounts =
          mix == 0 ? before : mix == all ? after : amounts(day, mixed(base, steps, mix));
      long[] weights = Shapley.weights(steps.size(), mix);
      amounts.forEach((qse, cents) -> weigh(new Account(month, qse), cents, weights, places));
    }
    if (problems.errorCount() > errors) {
      problems.error(
          "split",
          "mix",
          "the split settles "
              + day.market().day()
              + " under every mix of the two sides' settings, and a mix needs input that neither side does");
    }
  }

  private static Settings mixed(Settings base, List<Step> steps, int mix) {
    Settings mixed = base;
    for (int i = 0; i < steps.size(); i++) {
      mixed = (mix >> i & 1) == 1 ? steps.get(i).edit().apply(mixed) : mixed;
    }
    return mixed;
  }

  private void weigh(Account account, long[] cents, long[] weights, int[] places) {
    long[][] sums = parts.computeIfAbsent(account, absent -> new long[FIGURES][settings.size()]);
    for (int f = 0; f < FIGURES; f++) {
      for (int i = 0; i < places.length; i++) {
        sums[f][places[i]] =
            Math.addExact(sums[f][places[i]], Math.multiplyExact(weights[i], cents[f]));
      }
    }
  }

  /**
   * Both sides as this input settles them, and the parts of the change between them. Call it once.
   */
  public Map<YearMonth, Changes> finish() {
    parts.forEach(
        (account, sums) -> {
          Change change = Objects.requireNonNull(months.get(account.month())).open(account.qse());
          for (int f = 0; f < FIGURES; f++) {
            long[] cents = Shapley.cents(sums[f]);
            for (int s = 0; s < cents.length; s++) {
              change.addPart(settings.get(s), Figure.BILLED.get(f), Cents.dollars(cents[s]));
            }
          }
        });
    return months;
  }

  private static void addTo(Figures figures, long[] cents) {
    for (int f = 0; f < FIGURES; f++) {
      figures.add(Figure.BILLED.get(f), Cents.dollars(cents[f]));
    }
  }

  /** Each QSE's cents for the day, in the order of {@link Figure#BILLED}. */
  private static Map<String, long[]> amounts(DaySettlement day, Settings settings) {
    Map<String, long[]> amounts = new HashMap<>();
    List<String> qses = day.books().qses();
    long[] charges = new long[qses.size()];
    for (HourSettlement hour : day.settle(settings)) {
      Arrays.setAll(charges, q -> Math.addExact(charges[q], hour.totalCharge(q)));
      for (Payment payment : hour.payments().all()) {
        book(amounts, payment.deployment().resource().qse(), Figure.PAYMENTS, payment.amount());
      }
    }
    for (int q = 0; q < charges.length; q++) {
      book(amounts, qses.get(q), Figure.TOTAL_CHARGE, charges[q]);
    }
    List<ServiceHour> hours = new ArrayList<>(AncillaryHour.settle(day.market(), settings));
    hours.addAll(OomeHour.settle(day, settings));
    for (ServiceHour hour : hours) {
      Figure figure = Figure.ofService(hour.serviceName());
      hour.accounts().all().forEach((qse, account) -> book(amounts, qse, figure, account.net()));
    }
    return amounts;
  }

  private static void book(Map<String, long[]> amounts, String qse, Figure figure, long cents) {
    if (cents != 0) {
      long[] sums = amounts.computeIfAbsent(qse, absent -> new long[FIGURES]);
      int place = Figure.BILLED.indexOf(figure);
      sums[place] = Math.addExact(sums[place], cents);
    }
  }
}
