package backcast.model.report;

import backcast.model.tables.Table;
import java.util.List;

/**
 * A line that a statement can have. A subject lists ERCOT's codes for its charges in a resource
 * {@code amount-codes.csv} beside its class.
 *
 * @param posting in a table by day, QSE, and hour or interval; a QSE's rows in one hour are added
 *     up
 * @param parts the charges that it is the total of, if it is one
 */
public record Charge(String name, Posting posting, List<String> parts) {
  public Charge(String name, Posting posting) {
    this(name, posting, List.of());
  }

  /** Named as its column is. */
  public static Charge of(Table table, String column) {
    return new Charge(column, Posting.of(table, column));
  }
}
