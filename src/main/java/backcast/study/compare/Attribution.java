package backcast.study.compare;

import backcast.engine.Settler;
import backcast.engine.scan.Inputs;
import backcast.model.Cents;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.report.Amount;
import backcast.model.report.Wording;
import backcast.model.rules.RuleSet;
import backcast.model.subject.Catalog;
import backcast.model.tables.DayTables;
import backcast.model.tables.ReferenceTables;
import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Splits each QSE's change among the settings that differ, by settling each day under every mix of
 * the two sides' settings. Cents are handed out by month, so that months add up to the total.
 */
public final class Attribution {
  private record QseMonth(YearMonth month, String qse) {}

  private final Contrast contrast;
  private final Problems problems;
  private final Problems ofMixes = new Problems();
  private final List<String> settings;
  private final List<Amount> billed;
  private final int everyChange;
  private final List<Settler> settlers = new ArrayList<>();
  private final Map<YearMonth, Changes> months = new TreeMap<>();

  /** By amount and setting, in {@link Shapley#UNITS}. */
  private final Map<QseMonth, long[][]> parts = new HashMap<>();

  public Attribution(Contrast contrast, ReferenceTables references, Problems problems) {
    this.contrast = contrast;
    this.problems = problems;
    settings = List.copyOf(contrast.differing().keySet());
    billed = Catalog.amounts(contrast.market()).stream().filter(Amount::isBilled).toList();
    contrast
        .byMonth()
        .values()
        .forEach(pair -> references.addRuleSets(List.of(pair.base(), pair.with())));
    everyChange = (1 << settings.size()) - 1;
    open(IntStream.of(0, everyChange).distinct(), references, problems);
    open(IntStream.range(1, everyChange), references, ofMixes);
  }

  /** Over the whole input, a month to a task. */
  public static Map<YearMonth, Changes> run(Inputs inputs, Contrast contrast) {
    Map<YearMonth, Changes> months = new TreeMap<>();
    TrialJob.run(
            inputs,
            contrast.byMonth().values().iterator().next().base(),
            Inputs.Grain.MONTH,
            "Splitting the change",
            (days, references, problems) -> {
              Attribution attribution = new Attribution(contrast, references, problems);
              while (days.hasNext()) {
                attribution.add(days.next());
              }
              return attribution.finish();
            })
        .forEach(months::putAll);
    return months;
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

  private void open(IntStream mixes, ReferenceTables references, Problems found) {
    List<RuleSet> ruleSets = mixes.mapToObj(mix -> contrast.mixed(settings, mix)).toList();
    settlers.add(
        new Settler(references, ruleSets, found, new Trial(contrast.market(), this::weigh)));
  }

  /** A day outside the months compared is passed over. */
  public void add(DayTables tables) throws IOException {
    if (!contrast.byMonth().containsKey(tables.day().month())) {
      return;
    }
    for (Settler settler : settlers) {
      settler.add(tables);
    }
    if (ofMixes.hasErrors() && !problems.hasErrors()) {
      problems.addAll(ofMixes);
      problems.error(
          "split",
          "mix",
          "the split settles "
              + tables.day()
              + " under every mix of the two sides' settings, and a mix needs input that neither side does");
    }
  }

  private void weigh(YearMonth month, String ruleSet, Map<String, Balances> byQse) {
    int mix = Integer.parseInt(ruleSet);
    long[] weights = Shapley.weights(settings.size(), mix);
    if (byQse.values().stream().anyMatch(balances -> !balances.isKnown(Amount.NET))) {
      reportRange(month, mix);
      return;
    }
    byQse.forEach(
        (qse, balances) -> {
          Change change = months.computeIfAbsent(month, absent -> new Changes()).open(qse);
          if (mix == 0) {
            change.base().addAll(balances);
          }
          if (mix == everyChange) {
            change.with().addAll(balances);
          }
          long[][] sums =
              parts.computeIfAbsent(
                  new QseMonth(month, qse), absent -> new long[billed.size()][weights.length]);
          try {
            for (int a = 0; a < sums.length; a++) {
              long cents = Cents.round(balances.of(billed.get(a)));
              for (int s = 0; s < weights.length; s++) {
                sums[a][s] = Math.addExact(sums[a][s], Math.multiplyExact(weights[s], cents));
              }
            }
          } catch (ArithmeticException e) {
            problems.error(
                "input", "too large", "an amount of " + month + " is too large to split exactly");
          }
        });
  }

  private void reportRange(YearMonth month, int mix) {
    List<String> changed =
        IntStream.range(0, settings.size())
            .filter(s -> (mix >> s & 1) == 1)
            .mapToObj(settings::get)
            .toList();
    problems.error(
        "split",
        "range",
        "a setting's part takes the exact total charge of the base with "
            + (changed.isEmpty() ? "nothing" : Wording.all(changed))
            + " changed, and in "
            + month
            + " the market's totals only bound it. Compare without --input");
  }

  /**
   * Both sides as this input settles them, and the parts of the change between them. Call it once.
   */
  public Map<YearMonth, Changes> finish() throws IOException {
    for (Settler settler : settlers) {
      settler.finish();
    }
    parts.forEach(
        (account, sums) -> {
          Change change = Objects.requireNonNull(months.get(account.month())).open(account.qse());
          for (int a = 0; a < sums.length; a++) {
            long[] cents = Shapley.cents(sums[a]);
            for (int s = 0; s < cents.length; s++) {
              change.addPart(settings.get(s), billed.get(a), Cents.dollars(cents[s]));
            }
          }
        });
    return months;
  }
}
