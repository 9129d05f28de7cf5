package backcast.study.readings;

import backcast.model.Cents;
import backcast.model.Names;
import backcast.model.Refusal;
import backcast.model.report.Bounds;
import backcast.model.report.Chart;
import backcast.model.report.Section;
import backcast.model.report.Terminal;
import backcast.model.report.Wording;
import backcast.model.rules.Ambiguity;
import backcast.model.rules.Combinations;
import backcast.model.rules.Setting;
import backcast.study.Exhibit;
import backcast.study.compare.Change;
import backcast.study.compare.Comparison;
import backcast.study.compare.InputRead;
import backcast.study.compare.Ranges;
import backcast.study.readings.QseRange.Robustness;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Each QSE's change between two rule sets as a range, over the readings of the assumed rules. */
public final class Sensitivity implements Exhibit {
  private static final int CHARTED = 20;
  private static final Comparator<QseRange> WINNERS_FIRST =
      Comparator.comparing((QseRange qse) -> qse.change().high())
          .thenComparing(QseRange::qse, Names.ORDER);

  private final ReadingTrials trials;
  private final InputRead input;
  private final List<String> unknowable;
  private final OpenReadings tried;
  private final boolean bounded;
  private final List<QseRange> qses;

  public Sensitivity(ReadingTrials trials, ReadingTrials.Ends sums, InputRead input) {
    this.trials = trials;
    this.input = input;
    unknowable = trials.readings().keys().stream().filter(sums.unknowable()::contains).toList();
    tried = trials.readings().without(unknowable);
    Combinations varied = tried.all().only(sums.low().atStake());
    qses =
        sums.low().names().stream()
            .map(
                qse ->
                    QseRange.of(
                        qse, sums.low().of(qse, varied), sums.high().of(qse, varied), varied))
            .sorted(WINNERS_FIRST)
            .toList();
    bounded = qses.stream().anyMatch(QseRange::bounded);
  }

  /** The greatest winner first. */
  public List<QseRange> qses() {
    return qses;
  }

  @Override
  public String title() {
    return "From "
        + trials.base().name()
        + " to "
        + trials.with().name()
        + " under other readings, "
        + input.months();
  }

  @Override
  public boolean isSimulated() {
    return input.simulated();
  }

  @Override
  public List<String> finding() {
    List<Ambiguity> moving = ranked().stream().filter(each -> swing(each) > 0).toList();
    if (moving.isEmpty()) {
      return List.of(
          tried.keys().isEmpty()
              ? "No other reading could be tried."
              : "None of the other readings tried moves any QSE's change on this input.");
    }
    List<String> findings =
        Arrays.stream(Robustness.values())
            .filter(kind -> count(kind) > 0)
            .map(kind -> kind.words + ": " + Wording.count(count(kind), "QSE"))
            .toList();
    return List.of(
        "Other readings of "
            + Wording.count(moving.size(), "assumption")
            + " move the change"
            + (unknowable.isEmpty()
                ? ""
                : ", and " + unknowable.size() + " more could not be tried")
            + ". "
            + findings.stream()
                .map(StringUtils::capitalize)
                .collect(Collectors.joining(". ", "", ".")),
        "The assumption that matters most"
            + (unknowable.isEmpty() ? "" : ", of those tried,")
            + " is "
            + moving.get(0).setting()
            + ": "
            + moving.get(0).question()
            + ".");
  }

  @Override
  public List<String> notes() {
    return Stream.concat(input.warnings().stream(), limits().stream()).toList();
  }

  /** What the ranges leave out. */
  public List<String> limits() {
    List<String> notes = new ArrayList<>();
    if (!unknowable.isEmpty()) {
      notes.add(
          "Not varied: "
              + Wording.all(unknowable)
              + ". The market's totals cannot speak for their other readings, which change what other QSEs pay or are paid, so the true range may be wider.");
    }
    if (bounded) {
      notes.add(Ranges.WHY);
    }
    List<String> chosen = ReadingTrials.chosen(trials.base(), trials.with());
    if (!chosen.isEmpty()) {
      notes.add("Not varied: " + Wording.all(chosen) + ", which one of the two rule sets chooses.");
    }
    List<String> held =
        OpenReadings.of(trials.base().market(), List.of()).keys().stream()
            .filter(key -> !chosen.contains(key) && !trials.readings().keys().contains(key))
            .toList();
    if (!held.isEmpty()) {
      notes.add("Not varied: " + Wording.all(held) + ", which --vary leaves out.");
    }
    return notes;
  }

  private long count(Robustness kind) {
    return qses.stream().filter(qse -> qse.robustness() == kind).count();
  }

  /** Summed over QSEs. */
  private long swing(Ambiguity ambiguity) {
    return Cents.sum(
        qses.stream()
            .mapToLong(qse -> qse.swings().getOrDefault(ambiguity.setting().key(), 0L))
            .toArray());
  }

  private long flips(Ambiguity ambiguity) {
    return qses.stream().filter(qse -> qse.flips().contains(ambiguity.setting().key())).count();
  }

  private List<Ambiguity> ranked() {
    return tried.ambiguities().stream()
        .sorted(Comparator.comparingLong(this::swing).reversed())
        .toList();
  }

  private static List<String> choices(Ambiguity ambiguity) {
    return ambiguity.setting().choices().stream().map(Setting::text).toList();
  }

  @Override
  public List<Section> sections() {
    return List.of(
        new Section(
                "sensitivity",
                "Each QSE's change under other readings",
                "A gain is negative. Both rule sets are read the same way.",
                chart())
            .table(
                List.of(
                    "QSE",
                    "As we read them, $",
                    "Lowest, $",
                    "Highest, $",
                    "Finding",
                    "Matters most",
                    "Its swing, $"),
                qses.stream()
                    .map(
                        qse ->
                            List.of(
                                qse.qse(),
                                qse.change().text(Wording::signed),
                                signed(qse.low()),
                                signed(qse.high()),
                                qse.robustness().words,
                                Objects.requireNonNullElse(qse.mattersMost(), "-"),
                                Wording.number(Cents.dollars(qse.largestSwing()))))
                    .toList())
            .paragraph(
                "The change is net of all charges and payments. Each end has its own readings, so the ends do not add up over QSEs."),
        new Section(
                "readings",
                "How much each assumption matters",
                "A swing is the most that rereading one rule can move a QSE's change"
                    + (bounded ? ", or either end of its range." : "."),
                null)
            .table(
                List.of(
                    "Setting",
                    "Swings of all QSEs, $",
                    "QSEs it can flip",
                    "Readings, ours first",
                    "Decides"),
                ranked().stream()
                    .map(
                        each ->
                            List.of(
                                each.setting().key(),
                                Wording.number(Cents.dollars(swing(each))),
                                Terminal.count(flips(each)),
                                String.join(", ", choices(each)),
                                each.question()))
                    .toList())
            .paragraph(
                "The range covers all "
                    + Terminal.count(tried.all().size())
                    + " combinations of these readings, and no reading that has no setting."));
  }

  private static String signed(long cents) {
    return Wording.signed(Cents.dollars(cents));
  }

  /** The QSEs with the most at stake. */
  private Chart chart() {
    List<QseRange> shown =
        qses.stream()
            .filter(qse -> qse.robustness() != Robustness.UNCHANGED)
            .sorted(Comparator.comparingLong(qse -> -Math.max(-qse.low(), qse.high())))
            .limit(CHARTED)
            .sorted(WINNERS_FIRST)
            .toList();
    BiFunction<String, Function<QseRange, BigDecimal>, Chart.Plot> plot =
        (name, dollars) ->
            new Chart.Plot(name, Chart.Colour.ANY, shown.stream().map(dollars).toList());
    List<Chart.Plot> plots = new ArrayList<>();
    plots.add(plot.apply("Lowest", qse -> Cents.dollars(qse.low())));
    if (shown.stream().allMatch(qse -> qse.change().isExact())) {
      plots.add(plot.apply("As we read them", qse -> qse.change().low()));
    }
    plots.add(plot.apply("Highest", qse -> Cents.dollars(qse.high())));
    return new Chart(
        Chart.Shape.RANGES, Chart.Axis.DOLLARS, shown.stream().map(QseRange::qse).toList(), plots);
  }

  /** Refuses to stand beside published results that the input does not give. */
  public void checkReproduces(Comparison published) {
    String market = trials.base().market();
    Map<String, Bounds> ours =
        qses.stream().collect(Collectors.toMap(QseRange::qse, QseRange::change));
    Map<String, Change> theirs = published.total().byQse();
    Set<String> names = new TreeSet<>(Names.ORDER);
    names.addAll(ours.keySet());
    names.addAll(theirs.keySet());
    for (String qse : names) {
      Change change = theirs.getOrDefault(qse, new Change());
      Bounds then = change.with().net(market).minus(change.base().net(market));
      Bounds now = ours.getOrDefault(qse, Bounds.exactly(Cents.dollars(0)));
      if (!now.equals(then)) {
        throw new Refusal(
            "The input does not reproduce the results: it gives "
                + qse
                + " a net change of "
                + now.text(Wording::signed)
                + ", and they hold "
                + then.text(Wording::signed)
                + ". Give --input the folders that they were settled from.");
      }
    }
  }

  @Override
  public Map<String, Object> asJson() {
    Map<String, Object> json = new LinkedHashMap<>(heading());
    json.put("months", input.months().list().stream().map(YearMonth::toString).toList());
    json.put("notes", notes());
    json.put("combinations", tried.all().size());
    json.put("beyond_the_totals", unknowable);
    json.put("assumptions", ranked().stream().map(this::json).toList());
    Map<String, Object> byQse = new LinkedHashMap<>();
    for (QseRange qse : qses) {
      Map<String, @Nullable Object> values = values(qse);
      values.put("low_at", qse.lowAt());
      values.put("high_at", qse.highAt());
      Map<String, BigDecimal> swings = new LinkedHashMap<>();
      qse.swings().forEach((key, cents) -> swings.put(key, Cents.dollars(cents)));
      values.put("swings", swings);
      byQse.put(qse.qse(), values);
    }
    json.put("qses", byQse);
    return json;
  }

  private Map<String, Object> json(Ambiguity ambiguity) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("setting", ambiguity.setting().key());
    json.put("decides", ambiguity.question());
    json.put("readings", choices(ambiguity));
    json.put("swing", Cents.dollars(swing(ambiguity)));
    json.put("qses_flipped", flips(ambiguity));
    return json;
  }

  private Map<String, Object> heading() {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("base", trials.base().name());
    values.put("with", trials.with().name());
    values.put("simulated", isSimulated());
    return values;
  }

  private Map<String, @Nullable Object> values(QseRange qse) {
    Map<String, @Nullable Object> values =
        new LinkedHashMap<>(qse.change().fields("change", bounded));
    values.put("low", Cents.dollars(qse.low()));
    values.put("high", Cents.dollars(qse.high()));
    values.put("finding", qse.robustness().name().toLowerCase(Locale.ROOT));
    values.put("matters_most", qse.mattersMost());
    values.put("swing", Cents.dollars(qse.largestSwing()));
    return values;
  }

  @Override
  public void asRows(Consumer<List<@Nullable Object>> rows) {
    rows.accept(
        new ArrayList<>(
            row(QseRange.of("", new long[1], new long[1], new Combinations(List.of()))).keySet()));
    qses.forEach(qse -> rows.accept(new ArrayList<>(row(qse).values())));
  }

  private Map<String, @Nullable Object> row(QseRange qse) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>(heading());
    row.put("qse", qse.qse());
    row.putAll(values(qse));
    return row;
  }
}
