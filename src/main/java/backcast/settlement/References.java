package backcast.settlement;

import backcast.tables.InputTables;
import backcast.tables.ReferenceTables;
import backcast.tables.TableRow;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The reference tables, indexed once for all the days that a task settles. */
public final class References {
  private final ReferenceTables tables;
  private final FuelIndex fuelIndex;
  private final Map<String, List<TableRow>> resources;
  private final Map<List<String>, List<TableRow>> shiftFactors;

  public References(ReferenceTables tables) {
    this.tables = tables;
    fuelIndex = new FuelIndex(tables.rows(InputTables.FUEL_PRICES));
    resources =
        tables.rows(InputTables.RESOURCES).stream()
            .collect(Collectors.groupingBy(row -> row.text("resource")));
    shiftFactors =
        tables.rows(InputTables.SHIFT_FACTORS).stream()
            .collect(Collectors.groupingBy(row -> List.of(row.text("csc"), row.text("zone"))));
  }

  public ReferenceTables tables() {
    return tables;
  }

  public FuelIndex fuelIndex() {
    return fuelIndex;
  }

  List<TableRow> resource(String name, LocalDate day) {
    return validOn(resources.getOrDefault(name, List.of()), day);
  }

  List<TableRow> shiftFactor(String csc, String zone, LocalDate day) {
    return validOn(shiftFactors.getOrDefault(List.of(csc, zone), List.of()), day);
  }

  private static List<TableRow> validOn(List<TableRow> rows, LocalDate day) {
    return rows.stream().filter(row -> ReferenceTables.isValidOn(row, day)).toList();
  }
}
