package backcast.engine.publish;

import static backcast.model.tables.Column.flag;
import static backcast.model.tables.Column.key;
import static backcast.model.tables.Column.text;

import backcast.model.tables.Column;
import backcast.model.tables.Table;

/** The record of runs, beside the result tables. Programs depend on these names. */
public final class RunsTable {
  public static final Table RUNS =
      new Table(
          "runs",
          "Every run that began to publish",
          key("id"),
          Column.of("sequence", Column.Type.COUNT).noting("rises with each run"),
          text("status").noting("`published`, `publishing` or `abandoned`"),
          text("started_at").noting("ISO 8601, UTC"),
          text("finished_at").orEmpty(),
          text("product_version"),
          text("first_month"),
          text("last_month"),
          flag("simulated").noting("the input came from `simulate`"),
          text("rule_sets").noting("JSON: each name, with its rule file in full"),
          text("inputs")
              .noting("JSON: each table's Delta version, or its files' size, time and fingerprint"),
          text("row_counts").noting("JSON: rows written to each table"),
          text("warnings").noting("JSON list"),
          text("table_versions").noting("JSON: each result table's Delta version after the run"));

  private RunsTable() {}
}
