package backcast.study.readings;

import backcast.model.Cents;
import backcast.model.Names;
import backcast.model.report.Chart;
import backcast.model.report.Section;
import backcast.model.report.Terminal;
import backcast.model.report.Wording;
import backcast.model.rules.Ambiguity;
import backcast.model.rules.Combinations;
import backcast.model.rules.Setting;
import backcast.study.Exhibit;
import backcast.study.compare.InputRead;
import backcast.study.readings.QseRange.Robustness;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Each QSE's change between two rule sets as a range, over the readings of the assumed rules. */
public final class Sensitivity implements Exhibit {
  private static final int CHARTED = 20;

  private final ReadingTrials trials;
  private final InputRead input;
  private final Combinations varied;
  private final List<QseRange> qses;

  public Sensitivity(ReadingTrials trials, ReadingSums sums, InputRead input) {
    this.trials = trials;
    this.input = input;
    varied = trials.readings().all().only(sums.atStake());
    qses =
        sums.names().stream()
            .map(qse -> QseRange.of(qse, sums.of(qse, varied), varied))
            .sorted(
                Comparator.comparingLong(QseRange::change)
                    .thenComparing(QseRange::qse, Names.ORDER))
            .toList();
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
      return List.of("No other reading of an assumed rule moves any QSE's change on this input.");
    }

    return List.of(
        "Over every reading of the "
            + Wording.count(moving.size(), "assumption")
            + " that can move the change, "
            + count(Robustness.GAINS)
            + " of "
            + Wording.count(qses.size(), "QSE")
            + " always gain and "
            + count(Robustness.LOSES)
            + " always lose; "
            + count(Robustness.DEPENDS)
            + " can do either.",
        "The assumption that matters most is "
            + moving.get(0).setting()
            + ": "
            + moving.get(0).question()
            + ".");
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(input.warnings());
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
    return trials.readings().ambiguities().stream()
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
                                signed(qse.change()),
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
                "A swing is the most that rereading one rule can move a QSE's change.",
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
                    + Terminal.count(trials.readings().all().size())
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
            .sorted(Comparator.comparingLong(QseRange::change))
            .toList();
    BiFunction<String, ToLongFunction<QseRange>, Chart.Plot> plot =
        (name, cents) ->
            new Chart.Plot(
                name,
                Chart.Colour.ANY,
                shown.stream().map(qse -> Cents.dollars(cents.applyAsLong(qse))).toList());
    return new Chart(
        Chart.Shape.RANGES,
        Chart.Axis.DOLLARS,
        shown.stream().map(QseRange::qse).toList(),
        List.of(
            plot.apply("Lowest", QseRange::low),
            plot.apply("As we read them", QseRange::change),
            plot.apply("Highest", QseRange::high)));
  }

  @Override
  public Map<String, Object> asJson() {
    Map<String, Object> json = new LinkedHashMap<>(heading());
    json.put("months", input.months().list().stream().map(YearMonth::toString).toList());
    json.put("notes", notes());
    json.put("combinations", trials.readings().all().size());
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

  private static Map<String, @Nullable Object> values(QseRange qse) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put("change", Cents.dollars(qse.change()));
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
            row(new QseRange("", 0, 0, 0, Map.of(), Map.of(), Map.of(), Set.of())).keySet()));
    qses.forEach(qse -> rows.accept(new ArrayList<>(row(qse).values())));
  }

  private Map<String, @Nullable Object> row(QseRange qse) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>(heading());
    row.put("qse", qse.qse());
    row.putAll(values(qse));
    return row;
  }
}
