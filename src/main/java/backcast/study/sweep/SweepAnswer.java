package backcast.study.sweep;

import backcast.model.Names;
import backcast.model.report.Amount.Role;
import backcast.model.report.Bounds;
import backcast.model.report.Chart;
import backcast.model.report.Section;
import backcast.model.report.Terminal;
import backcast.model.report.Wording;
import backcast.model.rules.RuleSet;
import backcast.model.subject.Catalog;
import backcast.study.Exhibit;
import backcast.study.compare.Balances;
import backcast.study.compare.InputRead;
import backcast.study.compare.Ranges;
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
  private final boolean bounded;
  private final Set<String> qses = new TreeSet<>(Names.ORDER);

  /** The sums are those of {@link Sweep#run}. */
  public SweepAnswer(Sweep sweep, List<Map<String, Balances>> sums, InputRead input) {
    this.sweep = sweep;
    this.input = input;
    RuleSet base = sweep.base();
    for (int i = 0; i < sweep.values().size(); i++) {
      RuleSet variant = sweep.variants().get(i);
      boolean isBase =
          variant.base().equals(base.base()) && variant.changes().equals(base.changes());
      points.add(
          new SweepPoint(
              sweep.values().get(i),
              base.market(),
              sums.get(i),
              sums.get(sums.size() - 1),
              isBase));
    }
    sums.forEach(each -> qses.addAll(each.keySet()));
    bounded =
        sums.stream()
            .flatMap(each -> each.values().stream())
            .anyMatch(qse -> !qse.net(base.market()).isExact());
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
        && !bounded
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
    List<String> notes = new ArrayList<>(input.warnings());
    List<String> uncharged =
        points.stream().filter(SweepPoint::chargesNobody).map(SweepPoint::value).toList();
    if (!uncharged.isEmpty()) {
      notes.add(
          "Left out: the cross-subsidy at "
              + Wording.all(uncharged)
              + ", where nobody is charged.");
    }
    if (points.stream().anyMatch(point -> point.crossSubsidy() == null && !point.chargesNobody())) {
      notes.add(
          "Left out: the cross-subsidy, which takes every QSE's data. Every figure is for this input's QSEs alone.");
    }
    List<String> unknown =
        points.stream()
            .filter(point -> point.shortCharge() == null)
            .map(SweepPoint::value)
            .toList();
    if (!unknown.isEmpty()) {
      notes.add(
          "Left out: what short QSEs pay at "
              + Wording.all(unknown)
              + ", which depends on how short the others were.");
    }
    if (bounded) {
      notes.add(Ranges.WHY + " A QSE is a winner or a loser only if its whole range says so.");
    }
    return notes;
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
                "It is net of all charges and payments, and a gain is negative. Each column is a value of "
                    + sweep.key()
                    + ".",
                changesChart())
            .table(
                Stream.concat(Stream.of("QSE"), sweep.values().stream()).toList(),
                qses.stream()
                    .map(
                        qse ->
                            Stream.concat(
                                    Stream.of(qse),
                                    points.stream()
                                        .map(point -> point.change(qse).text(Wording::signed)))
                                .toList())
                    .toList()));
  }

  private static List<String> summary(SweepPoint point) {
    List<String> winners = point.moved(-1);
    List<String> losers = point.moved(1);
    return List.of(
        point.value(),
        shown(point.shortCharge()),
        point.charge().text(Wording::number),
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
    plot(plots, "Short QSEs pay", Chart.Colour.BASE, SweepPoint::shortCharge);
    plot(plots, "Cross-subsidy", Chart.Colour.WITH, SweepPoint::crossSubsidy);
    return new Chart(Chart.Shape.COLUMNS, Chart.Axis.DOLLARS, sweep.values(), plots);
  }

  /**
   * The QSEs with the largest changes. Where those are ranges, each value's for the QSEs together.
   */
  private Chart changesChart() {
    if (bounded) {
      List<Bounds> changes =
          points.stream()
              .map(point -> qses.stream().map(point::change).reduce(Bounds::plus).orElseThrow())
              .toList();
      return new Chart(
          Chart.Shape.RANGES,
          Chart.Axis.DOLLARS,
          sweep.values(),
          List.of(
              new Chart.Plot(
                  "Lowest", Chart.Colour.ANY, changes.stream().map(Bounds::low).toList()),
              new Chart.Plot(
                  "Highest", Chart.Colour.ANY, changes.stream().map(Bounds::high).toList())));
    }
    List<Chart.Plot> plots = new ArrayList<>();
    qses.stream()
        .sorted(
            Comparator.comparing(
                    (String qse) ->
                        points.stream()
                            .map(point -> point.change(qse).low().abs())
                            .reduce(BigDecimal.ZERO, BigDecimal::max))
                .reversed())
        .limit(CHARTED)
        .forEach(qse -> plot(plots, qse, Chart.Colour.ANY, point -> point.change(qse).exact()));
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
    json.put("short_charge", point.shortCharge());
    json.putAll(point.charge().fields("total_charge", bounded));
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

  private Map<String, @Nullable Object> figures(SweepPoint point, String qse) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put("short_charge", point.amount(qse, Role.SHORT_CHARGE));
    values.putAll(point.charge(qse).fields("total_charge", bounded));
    values.put("caused_cost", point.amount(qse, Role.CAUSED_COST));
    values.put("cross_subsidy", point.crossSubsidy(qse));
    values.putAll(point.change(qse).fields("change", bounded));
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
