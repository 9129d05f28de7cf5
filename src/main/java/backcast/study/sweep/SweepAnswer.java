package backcast.study.sweep;

import backcast.model.Names;
import backcast.model.report.Amount.Role;
import backcast.model.report.Chart;
import backcast.model.report.Section;
import backcast.model.report.Terminal;
import backcast.model.report.Wording;
import backcast.model.subject.Catalog;
import backcast.study.Exhibit;
import backcast.study.compare.Balances;
import backcast.study.compare.InputRead;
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
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What short QSEs pay, the cross-subsidy and who gains, at each value of a sweep. */
public final class SweepAnswer implements Exhibit {
  private static final int CHARTED = 6;

  private final Sweep sweep;
  private final InputRead input;
  private final List<SweepPoint> points = new ArrayList<>();
  private final Set<String> qses = new TreeSet<>(Names.ORDER);

  /** The sums are those of {@link Sweep#run}. */
  public SweepAnswer(Sweep sweep, List<Map<String, Balances>> sums, InputRead input) {
    this.sweep = sweep;
    this.input = input;
    for (String value : sweep.values()) {
      points.add(
          new SweepPoint(
              value, sweep.base().market(), sums.get(points.size()), sums.get(sums.size() - 1)));
    }
    sums.forEach(each -> qses.addAll(each.keySet()));
  }

  @Override
  public String title() {
    return sweep.rules().name() + " at each value of " + sweep.key() + ", " + input.months();
  }

  @Override
  public boolean isSimulated() {
    return input.simulated();
  }

  @Override
  public List<String> finding() {
    if (points.size() > 1
        && qses.stream()
            .allMatch(
                qse -> points.stream().map(point -> point.change(qse)).distinct().count() == 1)) {
      return List.of(
          "Every value gives each QSE the same: "
              + sweep.key()
              + " makes no difference under "
              + sweep.rules().name()
              + " on this input.");
    }
    if (points.stream().anyMatch(point -> point.crossSubsidy() == null)) {
      return List.of();
    }
    Map<BigDecimal, List<String>> bySubsidy = new TreeMap<>();
    points.forEach(
        point ->
            bySubsidy
                .computeIfAbsent(
                    Objects.requireNonNull(point.crossSubsidy()), absent -> new ArrayList<>())
                .add(point.value()));
    Map.Entry<BigDecimal, List<String>> least = bySubsidy.entrySet().iterator().next();
    return List.of(
        "Of these values, the cross-subsidy is least at "
            + Wording.all(least.getValue())
            + ": "
            + Wording.dollars(least.getKey())
            + ".");
  }

  @Override
  public List<String> notes() {
    return input.warnings();
  }

  @Override
  public List<Section> sections() {
    String base = sweep.base().name();
    return List.of(
        new Section(
                "values",
                "What each value does",
                "Winners and losers are against " + base + ".",
                totalsChart())
            .table(
                List.of(
                    sweep.key(),
                    "Short QSEs pay, $",
                    "Total charge, $",
                    "Cross-subsidy, $",
                    "Winners",
                    "Losers",
                    "Gains most",
                    "Loses most"),
                points.stream().map(SweepAnswer::summary).toList())
            .paragraph(
                "Short QSEs pay the "
                    + Catalog.amount(sweep.base().market(), Role.SHORT_CHARGE)
                        .title()
                        .toLowerCase(Locale.ROOT)
                    + ". The cross-subsidy is what some QSEs pay for cost that others caused."),
        new Section(
                "changes",
                "Each QSE's change from " + base + ", $",
                "It is net of all charges and payments, and a gain is negative.",
                changesChart())
            .table(
                Stream.concat(Stream.of("QSE"), sweep.values().stream()).toList(),
                qses.stream()
                    .map(
                        qse ->
                            Stream.concat(
                                    Stream.of(qse),
                                    points.stream().map(point -> Wording.signed(point.change(qse))))
                                .toList())
                    .toList()));
  }

  private static List<String> summary(SweepPoint point) {
    List<String> winners = point.moved(-1);
    List<String> losers = point.moved(1);
    return List.of(
        point.value(),
        shown(point.sum(Role.SHORT_CHARGE)),
        shown(point.sum(Role.TOTAL_CHARGE)),
        shown(point.crossSubsidy()),
        Terminal.count(winners.size()),
        Terminal.count(losers.size()),
        winners.isEmpty() ? "-" : winners.get(0),
        losers.isEmpty() ? "-" : losers.get(0));
  }

  private static String shown(@Nullable BigDecimal amount) {
    return amount == null ? "-" : Wording.number(amount);
  }

  private Chart totalsChart() {
    List<Chart.Plot> plots = new ArrayList<>();
    plot(plots, "Short QSEs pay", Chart.Colour.BASE, point -> point.sum(Role.SHORT_CHARGE));
    plot(plots, "Cross-subsidy", Chart.Colour.WITH, SweepPoint::crossSubsidy);
    return new Chart(Chart.Shape.COLUMNS, Chart.Axis.DOLLARS, sweep.values(), plots);
  }

  /** The QSEs with the largest changes. */
  private Chart changesChart() {
    List<Chart.Plot> plots = new ArrayList<>();
    qses.stream()
        .sorted(
            Comparator.comparing(
                    (String qse) ->
                        points.stream()
                            .map(point -> point.change(qse).abs())
                            .reduce(BigDecimal.ZERO, BigDecimal::max))
                .reversed())
        .limit(CHARTED)
        .forEach(qse -> plot(plots, qse, Chart.Colour.ANY, point -> point.change(qse)));
    return new Chart(Chart.Shape.COLUMNS, Chart.Axis.DOLLARS, sweep.values(), plots);
  }

  private void plot(
      List<Chart.Plot> plots,
      String name,
      Chart.Colour colour,
      Function<SweepPoint, @Nullable BigDecimal> figure) {
    List<BigDecimal> values = points.stream().map(figure).filter(Objects::nonNull).toList();
    if (values.size() == points.size()) {
      plots.add(new Chart.Plot(name, colour, values));
    }
  }

  @Override
  public Map<String, Object> asJson() {
    Map<String, Object> json = new LinkedHashMap<>(heading());
    json.put("months", input.months().list().stream().map(YearMonth::toString).toList());
    json.put("notes", notes());
    json.put("values", points.stream().map(this::json).toList());
    return json;
  }

  private Map<String, @Nullable Object> json(SweepPoint point) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("value", point.value());
    json.put("short_charge", point.sum(Role.SHORT_CHARGE));
    json.put("total_charge", point.sum(Role.TOTAL_CHARGE));
    json.put("cross_subsidy", point.crossSubsidy());
    json.put("winners", point.moved(-1));
    json.put("losers", point.moved(1));
    Map<String, Object> byQse = new LinkedHashMap<>();
    qses.forEach(qse -> byQse.put(qse, figures(point, qse)));
    json.put("qses", byQse);
    return json;
  }

  private Map<String, Object> heading() {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("rule_set", sweep.rules().name());
    values.put("base", sweep.base().name());
    values.put("simulated", isSimulated());
    values.put("setting", sweep.key());
    return values;
  }

  private static Map<String, @Nullable Object> figures(SweepPoint point, String qse) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put("short_charge", point.amount(qse, Role.SHORT_CHARGE));
    values.put("total_charge", point.amount(qse, Role.TOTAL_CHARGE));
    values.put("caused_cost", point.amount(qse, Role.CAUSED_COST));
    values.put("cross_subsidy", point.crossSubsidy(qse));
    values.put("change", point.change(qse));
    return values;
  }

  @Override
  public void asRows(Consumer<List<@Nullable Object>> rows) {
    rows.accept(new ArrayList<>(row(points.get(0), "").keySet()));
    points.forEach(
        point -> qses.forEach(qse -> rows.accept(new ArrayList<>(row(point, qse).values()))));
  }

  private Map<String, @Nullable Object> row(SweepPoint point, String qse) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>(heading());
    row.put("value", point.value());
    row.put("qse", qse);
    row.putAll(figures(point, qse));
    return row;
  }
}
