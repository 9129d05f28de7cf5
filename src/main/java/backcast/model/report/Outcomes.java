package backcast.model.report;

import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The results that a summary or a report is about, all of one market.
 *
 * @param pair the base, and the rule set compared with it if there is one
 */
public record Outcomes(List<Outcome> all, List<Outcome> pair, List<YearMonth> months) {
  public Outcome base() {
    return pair.get(0);
  }

  /** The base, where there is nothing to compare it with. */
  public Outcome with() {
    return pair.get(pair.size() - 1);
  }

  /** The same pair, among fewer others. */
  public Outcomes only(Predicate<Outcome> kept) {
    return new Outcomes(all.stream().filter(kept).toList(), pair, months);
  }

  public boolean has(Table table) {
    return all.stream().anyMatch(side -> !side.rows(table).isEmpty());
  }

  public Chart.Colour colour(Outcome side) {
    return side.equals(base())
        ? Chart.Colour.BASE
        : side.equals(with()) ? Chart.Colour.WITH : Chart.Colour.ANY;
  }

  /** A value for each month. A settled month with no rows is zero. */
  public List<BigDecimal> monthly(List<TableRow> rows, String column) {
    Map<YearMonth, BigDecimal> sums = new TreeMap<>();
    months.forEach(month -> sums.put(month, BigDecimal.ZERO));
    rows.forEach(
        row ->
            sums.merge(YearMonth.parse(row.text("month")), row.decimal(column), BigDecimal::add));
    return List.copyOf(sums.values());
  }

  public List<String> monthNames() {
    return months.stream().map(YearMonth::toString).toList();
  }

  /**
   * Amounts side by side, where rule sets with the same ones share a column. None if no set has
   * any.
   */
  public List<Section> sideBySide(
      String title, Function<Outcome, Map<String, BigDecimal>> amounts) {
    Map<Map<String, BigDecimal>, List<String>> alike = new LinkedHashMap<>();
    all.forEach(
        side ->
            alike
                .computeIfAbsent(amounts.apply(side), absent -> new ArrayList<>())
                .add(side.name()));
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
                    Section.row(
                        label,
                        alike.keySet().stream()
                            .map(column -> column.getOrDefault(label, BigDecimal.ZERO))))
            .toList();
    return rows.isEmpty() ? List.of() : List.of(Section.titled(title).table(header, rows));
  }
}
