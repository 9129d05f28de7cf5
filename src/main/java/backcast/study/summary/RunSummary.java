package backcast.study.summary;

import backcast.engine.SettlementJob;
import backcast.engine.publish.Run;
import backcast.model.report.Amount;
import backcast.model.report.Outcome;
import backcast.model.report.Outcomes;
import backcast.model.report.Section;
import backcast.model.report.Terminal;
import backcast.model.rules.RuleSet;
import backcast.model.rules.Settings;
import backcast.model.subject.Catalog;
import backcast.study.compare.Change;
import backcast.study.compare.Changes;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A run's closing summary. */
public final class RunSummary {
  private static final int MOVERS = 5;

  private final Run.Facts facts;
  private final Map<String, Outcomes> byMarket = new LinkedHashMap<>();
  private final String results;
  private final Duration took;

  public RunSummary(SettlementJob.Summary summary, String results, Duration took) {
    this.facts = summary.run().facts();
    List<YearMonth> months = facts.months().list();
    Map<String, List<Outcome>> sides = new LinkedHashMap<>();
    for (String name : facts.ruleSets().keySet()) {
      RuleSet rules = facts.ruleSet(name);
      Set<Settings> settings =
          months.stream().flatMap(month -> rules.in(month).stream()).collect(Collectors.toSet());
      sides
          .computeIfAbsent(rules.market(), absent -> new ArrayList<>())
          .add(new Outcome(name, settings, table -> summary.totals().rows(name, table)));
    }
    sides.forEach(
        (market, all) -> byMarket.put(market, new Outcomes(all, pair(market, all), months)));
    this.results = results;
    this.took = took;
  }

  public void print(PrintWriter out) {
    out.printf(
        Locale.US,
        "Settled %s in %.1f s. Run %s is published in %s%n",
        facts.months(),
        took.toMillis() / 1000.0,
        facts.id(),
        results);
    if (facts.simulated()) {
      out.println(Terminal.SIMULATED);
    }
    Terminal.notes(out, facts.cautions());
    byMarket.forEach(
        (market, outcomes) -> {
          Catalog.of(market, subject -> subject.summary(outcomes))
              .forEach(section -> Terminal.print(out, section));
          movers(market, outcomes).forEach(section -> Terminal.print(out, section));
        });
    out.println();
    out.println(
        "Rows: "
            + String.join(
                ", ",
                facts.rowCounts().entrySet().stream()
                    .map(table -> table.getKey() + " " + Terminal.count(table.getValue()))
                    .toList()));
  }

  /** The market's usual two where both were run, or else the first two. */
  private static List<Outcome> pair(String market, List<Outcome> all) {
    List<Outcome> usual =
        Catalog.market(market).byDefault().stream()
            .limit(2)
            .flatMap(name -> all.stream().filter(side -> side.name().equals(name)))
            .toList();
    return usual.size() == 2 ? usual : all.stream().limit(2).toList();
  }

  private static List<Section> movers(String market, Outcomes outcomes) {
    Amount charge = Catalog.amount(market, Amount.Role.TOTAL_CHARGE);
    Changes changes = Changes.between(outcomes.base(), outcomes.with(), charge);
    if (outcomes.pair().size() < 2 || changes.byQse().isEmpty() || !changes.all().isKnown(charge)) {
      return List.of();
    }
    String base = outcomes.base().name();
    String with = outcomes.with().name();
    List<Section> sections = new ArrayList<>();
    for (int sign : new int[] {-1, 1}) {
      List<Map.Entry<String, Change>> moved =
          changes.largestFirst(charge).stream()
              .filter(qse -> qse.getValue().of(charge).signum() == sign)
              .toList();
      String title =
          String.format(
              Locale.US,
              "QSEs that %s most from %s to %s (total charge, $; %d of %d pay %s)",
              sign < 0 ? "gain" : "lose",
              base,
              with,
              moved.size(),
              changes.byQse().size(),
              sign < 0 ? "less" : "more");
      sections.add(
          Section.titled(title)
              .table(
                  List.of("QSE", base, with, "Change"),
                  moved.stream()
                      .limit(MOVERS)
                      .map(
                          qse ->
                              Section.row(
                                  qse.getKey(),
                                  Stream.of(
                                      qse.getValue().base().of(charge),
                                      qse.getValue().with().of(charge),
                                      qse.getValue().of(charge))))
                      .toList()));
    }
    return sections;
  }

  public Map<String, Object> asJson() {
    Map<String, Object> byRuleSet = new LinkedHashMap<>();
    byMarket.forEach(
        (market, outcomes) -> {
          for (Outcome side : outcomes.all()) {
            Map<String, Object> totals = new LinkedHashMap<>();
            Catalog.subjects(market).forEach(subject -> totals.putAll(subject.totals(side)));
            byRuleSet.put(side.name(), totals);
          }
        });
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("status", Run.Status.PUBLISHED.toString());
    json.put("id", facts.id());
    json.put("product_version", facts.productVersion());
    json.put("results", results);
    json.put("first_month", facts.months().first().toString());
    json.put("last_month", facts.months().last().toString());
    json.put("simulated", facts.simulated());
    json.put("seconds", BigDecimal.valueOf(took.toMillis(), 3));
    json.put("rule_sets", byRuleSet);
    json.put("row_counts", facts.rowCounts());
    json.put("warnings", facts.warnings());
    return json;
  }
}
