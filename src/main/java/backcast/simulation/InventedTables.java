package backcast.simulation;

import backcast.model.tables.RowWriter;
import backcast.model.tables.Table;

/** Where invented rows go. */
interface InventedTables {
  /** Ask only when there is a row to write. */
  RowWriter of(Table table);
}
