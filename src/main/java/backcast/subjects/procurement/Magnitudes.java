package backcast.subjects.procurement;

import backcast.model.Micros;
import backcast.model.day.MarketDay;
import backcast.model.tables.Column;
import backcast.model.tables.Series;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.CapacityTables;

/** The solver keeps six decimals only for numbers of a market's size. Larger ones are refused. */
final class Magnitudes {
  /** For MW and for bids, several times any real value. */
  private static final long MOST = 500_000 * Micros.ONE;

  private static final long LARGEST_FACTOR = 10 * Micros.ONE;

  private final MarketDay day;
  private boolean fit = true;

  private Magnitudes(MarketDay day) {
    this.day = day;
  }

  /** False, with an error for each number that is too large. */
  static boolean fit(MarketDay day) {
    Magnitudes check = new Magnitudes(day);
    for (Table table : ProcurementTables.INPUTS) {
      day.tables().rows(table).forEach(row -> check.row(row, MOST));
      day.tables().series(table).forEach(series -> check.series(table, series));
    }
    for (Table table : new Table[] {ProcurementTables.LOCAL_RELIEF, CapacityTables.SHIFT_FACTORS}) {
      day.references().tables().rows(table).forEach(row -> check.row(row, LARGEST_FACTOR));
    }
    return check.fit;
  }

  private void row(TableRow row, long most) {
    for (Column column : row.table().columns()) {
      String name = column.name();
      if (column.type() == Column.Type.NUMBER
          && row.has(name)
          && Math.abs(row.micros(name)) > most) {
        report(row.table(), row.keyText() + row.origin(), name, row.micros(name), most);
      }
    }
  }

  private void series(Table table, Series series) {
    for (int hour = 1; hour <= series.slots(); hour++) {
      for (int number = 0; number < table.seriesValues(); number++) {
        if (series.at(hour, number) > MOST) {
          String column = table.columnNames().get(2 + table.seriesNames() + number);
          String key = series.name(0) + " in " + day.hourText(hour);
          report(table, key, column, series.at(hour, number), MOST);
        }
      }
    }
  }

  private void report(Table table, String key, String column, long value, long most) {
    fit = false;
    day.error(
        table,
        "too large",
        key
            + " has "
            + column
            + " "
            + Micros.text(value)
            + ", beyond the limit of "
            + Micros.text(most)
            + ". Check its units");
  }
}
