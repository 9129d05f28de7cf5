package backcast.cli;

import static backcast.cli.Terminal.dollars;

import backcast.engine.SettlementJob;
import backcast.engine.Totals;
import backcast.engine.publish.Run;
import backcast.model.Names;
import backcast.subjects.capacity.CapacityResults;
import backcast.subjects.capacity.Causation.Cause;
import backcast.subjects.procurement.ProcurementTables;
import backcast.subjects.services.ServiceTables;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** A run's closing summary. */
final class RunReport {
  private static final int MOVERS = 5;
  private static final BigDecimal NOTHING = new BigDecimal("0.00");

  private final Run.Facts facts;
  private final Totals totals;
  private final List<String> ruleSets;
  private final String results;
  private final Duration took;

  RunReport(SettlementJob.Summary summary, String results, Duration took) {
    this.facts = summary.run().facts();
    this.totals = summary.totals();
    this.ruleSets = List.copyOf(facts.ruleSets().keySet());
    this.results = results;
    this.took = took;
  }

  void print(PrintWriter out) {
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
    if (ruleSets.stream()
        .allMatch(name -> totals.of(name, CapacityResults.MARKET_MONTHLY, "uplift").isEmpty())) {
      out.println("No hour had an RPRS price or award, an OOMC instruction or a CSC price.");
    } else {
      printByRuleSet(out, "Cost by cause ($)", this::causesInOrder);
      printCollections(out);
      printMovers(out);
    }
    printByRuleSet(
        out,
        "Paid for ancillary services and OOME ($)",
        name -> negated(totals.of(name, ServiceTables.SERVICE_MONTHLY, "payment")));
    printByRuleSet(
        out,
        "Cost that each cause added, by clearing again without it ($)",
        name -> totals.of(name, ProcurementTables.COUNTERFACTUAL_COST, "added_cost"));
    out.println();
    out.println(
        "Rows: "
            + String.join(
                ", ",
                facts.rowCounts().entrySet().stream()
                    .map(table -> table.getKey() + " " + Terminal.count(table.getValue()))
                    .toList()));
  }

  /** Rule sets with the same amounts share a column. Nothing is printed if none has any. */
  private void printByRuleSet(
      PrintWriter out, String title, Function<String, Map<String, BigDecimal>> amounts) {
    Map<Map<String, BigDecimal>, List<String>> alike = new LinkedHashMap<>();
    ruleSets.forEach(
        name -> alike.computeIfAbsent(amounts.apply(name), absent -> new ArrayList<>()).add(name));
    List<String> header = new ArrayList<>(List.of(""));
    alike
        .values()
        .forEach(
            names ->
                header.add(
                    alike.size() == 1 && names.size() > 1
                        ? "Every rule set"
                        : String.join(", ", names)));
    List<List<String>> rows =
        alike.keySet().stream()
            .flatMap(column -> column.keySet().stream())
            .distinct()
            .map(
                label ->
                    row(
                        label,
                        alike.keySet().stream().map(column -> column.getOrDefault(label, NOTHING))))
            .toList();
    if (!rows.isEmpty()) {
      out.println("\n" + title);
      Terminal.table(out, header, rows);
    }
  }

  private Map<String, BigDecimal> causesInOrder(String ruleSet) {
    Map<String, BigDecimal> costs = new LinkedHashMap<>();
    for (Cause cause : Cause.values()) {
      costs.put(cause.name(), costByCause(ruleSet).getOrDefault(cause.name(), NOTHING));
    }
    costs.put("Total", totals.sum(ruleSet, CapacityResults.COST_BY_CAUSE, "cost"));
    return costs;
  }

  private static Map<String, BigDecimal> negated(Map<String, BigDecimal> amounts) {
    Map<String, BigDecimal> negated = new LinkedHashMap<>(amounts);
    negated.replaceAll((label, amount) -> amount.negate());
    return negated;
  }

  private void printCollections(PrintWriter out) {
    List<List<String>> rows = new ArrayList<>();
    for (String name : ruleSets) {
      BigDecimal paid = market(name, "rprs_payments").add(market(name, "oomc_payments")).negate();
      rows.add(
          row(
              name,
              Stream.of(
                  paid,
                  market(name, "tcr_payments").negate(),
                  market(name, "under_scheduled_charges"),
                  market(name, "csc_charges"),
                  market(name, "uplift"))));
    }
    out.println(
        "\nCollected against paid ($). A negative uplift is over-collection handed back to load.");
    Terminal.table(
        out,
        List.of(
            "Rule set",
            "Paid to units",
            "Paid to TCRs",
            "From short QSEs",
            "CSC charges",
            "Uplift"),
        rows);
  }

  private void printMovers(PrintWriter out) {
    List<String> pair =
        ruleSets.containsAll(List.of("zonal", "prr666")) ? List.of("zonal", "prr666") : ruleSets;
    if (pair.size() < 2) {
      return;
    }
    Set<String> qses = new TreeSet<>(Names.ORDER);
    qses.addAll(totalChargeByQse(pair.get(0)).keySet());
    qses.addAll(totalChargeByQse(pair.get(1)).keySet());
    List<Move> moves =
        qses.stream()
            .map(qse -> new Move(qse, charge(pair.get(0), qse), charge(pair.get(1), qse)))
            .toList();
    for (int sign : new int[] {-1, 1}) {
      List<Move> side =
          moves.stream()
              .filter(move -> move.change().signum() == sign)
              .sorted(Comparator.comparing((Move move) -> move.change().abs()).reversed())
              .toList();
      out.printf(
          Locale.US,
          "%nQSEs that %s most from %s to %s (total charge, $; %d of %d pay %s)%n",
          sign < 0 ? "gain" : "lose",
          pair.get(0),
          pair.get(1),
          side.size(),
          moves.size(),
          sign < 0 ? "less" : "more");
      if (!side.isEmpty()) {
        Terminal.table(
            out,
            List.of("QSE", pair.get(0), pair.get(1), "Change"),
            side.stream()
                .limit(MOVERS)
                .map(move -> row(move.qse(), Stream.of(move.before(), move.after(), move.change())))
                .toList());
      }
    }
  }

  private record Move(String qse, BigDecimal before, BigDecimal after) {
    BigDecimal change() {
      return after.subtract(before);
    }
  }

  Map<String, Object> asJson() {
    Map<String, Object> byRuleSet = new LinkedHashMap<>();
    for (String name : ruleSets) {
      Map<String, Object> amounts = new LinkedHashMap<>();
      CapacityResults.MARKET_MONTHLY.columnNames().stream()
          .skip(2)
          .forEach(column -> amounts.put(column, market(name, column)));
      amounts.put("cost_by_cause", costByCause(name));
      amounts.put("service_payments", totals.of(name, ServiceTables.SERVICE_MONTHLY, "payment"));
      byRuleSet.put(name, amounts);
    }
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

  private BigDecimal market(String ruleSet, String column) {
    return totals.sum(ruleSet, CapacityResults.MARKET_MONTHLY, column);
  }

  private Map<String, BigDecimal> costByCause(String ruleSet) {
    return totals.of(ruleSet, CapacityResults.COST_BY_CAUSE, "cost");
  }

  private Map<String, BigDecimal> totalChargeByQse(String ruleSet) {
    return totals.of(ruleSet, CapacityResults.COST_CAUSATION, "total_charge");
  }

  private BigDecimal charge(String ruleSet, String qse) {
    return totalChargeByQse(ruleSet).getOrDefault(qse, NOTHING);
  }

  private static List<String> row(String label, Stream<BigDecimal> amounts) {
    return Stream.concat(Stream.of(label), amounts.map(amount -> dollars(amount))).toList();
  }
}
