package backcast.subjects.participant;

import static backcast.subjects.capacity.MarketTotals.MARKET_HOURLY;
import static backcast.subjects.capacity.MarketTotals.MARKET_TOTALS;

import backcast.model.tables.InputTables;
import backcast.model.tables.TableRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Cuts a participant's input out of a whole market's. */
public final class Participants {
  private Participants() {}

  /** The public tables, and the rows of these QSEs and of their units. */
  public static List<TableRow> ownRows(List<TableRow> market, Set<String> qses) {
    Set<String> units =
        market.stream()
            .filter(
                row -> row.table().equals(InputTables.RESOURCES) && qses.contains(row.text("qse")))
            .map(row -> row.text("resource"))
            .collect(Collectors.toSet());
    Predicate<TableRow> own =
        row ->
            row.table().has("qse")
                ? qses.contains(row.text("qse"))
                : row.table().has("buyer")
                    ? qses.contains(row.text("buyer")) || qses.contains(row.text("seller"))
                    : !row.table().has("resource") || units.contains(row.text("resource"));
    return new ArrayList<>(market.stream().filter(own).toList());
  }

  /** The results' market_hourly under one rule set, as market_totals. */
  public static List<TableRow> totals(List<TableRow> results, String ruleSet) {
    return results.stream()
        .filter(row -> row.table().equals(MARKET_HOURLY) && row.text("rule_set").equals(ruleSet))
        .map(
            row ->
                TableRow.of(
                    MARKET_TOTALS,
                    MARKET_TOTALS.columnNames().stream()
                        .map(column -> row.value(MARKET_HOURLY.indexOf(column)))
                        .map(
                            value ->
                                value instanceof BigDecimal number ? number.setScale(6) : value)
                        .toArray()))
        .toList();
  }
}
