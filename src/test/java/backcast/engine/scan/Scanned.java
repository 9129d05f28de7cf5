package backcast.engine.scan;

import backcast.engine.Actions;
import backcast.model.Micros;
import backcast.model.Months;
import backcast.model.subject.Catalog;
import backcast.model.tables.DayTables;
import backcast.model.tables.Series;
import backcast.model.tables.Table;
import backcast.testing.Spark;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.spark.sql.RuntimeConfig;

/** An input folder, read onto the driver. */
record Scanned(List<DayTables> days, List<String> errors, List<String> warnings) {
  static final Map<String, String> BY_ROWS = Map.of(ScanSettings.SCAN, "rows");

  static Scanned of(Object folder) throws IOException {
    return of(folder, Months.ALL);
  }

  static Scanned of(Object folder, Months months) throws IOException {
    Inputs inputs =
        new Inputs(Spark.session(), months, 10).addFolder(folder.toString(), Catalog.INPUTS);
    Days all =
        Actions.run(
            inputs.spark(), "Reading", () -> inputs.collect(months.firstDay(), months.lastDay()));
    List<DayTables> days = new ArrayList<>();
    all.forEachRemaining(days::add);
    Findings findings = inputs.findings().addAll(all.findings());
    findings.checkAcrossTasks();
    return new Scanned(days, findings.problems().errors(), findings.problems().warnings());
  }

  /** Does something while the shared session has these settings. */
  static <T> T under(Map<String, String> settings, Callable<T> work) throws Exception {
    RuntimeConfig conf = Spark.session().conf();
    settings.forEach(conf::set);
    try {
      return work.call();
    } finally {
      settings.keySet().forEach(conf::unset);
    }
  }

  /** Each value of a series table as "day slot [names] value". */
  List<String> values(Table table) {
    List<String> rows = new ArrayList<>();
    for (DayTables day : days) {
      for (Series series : day.series(table)) {
        for (int slot = 1; slot <= series.slots(); slot++) {
          if (series.has(slot)) {
            rows.add(
                day.day() + " " + slot + " " + series.names() + " " + Micros.text(series.at(slot)));
          }
        }
      }
    }
    return rows;
  }
}
