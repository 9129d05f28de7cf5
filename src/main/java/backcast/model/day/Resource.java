package backcast.model.day;

import backcast.model.Category;
import backcast.model.tables.TableRow;
import java.math.BigDecimal;

/** A generating unit, as the {@code resources} row valid on the day describes it. */
public record Resource(
    String name,
    String qse,
    String zone,
    Category category,
    BigDecimal maxMw,
    BigDecimal lowLimitMw,
    TableRow row) {

  public static Resource of(TableRow row) {
    return new Resource(
        row.text("resource"),
        row.text("qse"),
        row.text("zone"),
        Category.valueOf(row.text("category")),
        row.decimal("max_mw"),
        row.decimal("low_limit_mw"),
        row);
  }
}
