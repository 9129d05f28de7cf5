package backcast.simulation;

import backcast.tables.RowWriter;
import backcast.tables.Table;

/** Where invented rows go. */
interface Outputs {
  /** Ask only when there is a row to write. */
  RowWriter of(Table table);
}
