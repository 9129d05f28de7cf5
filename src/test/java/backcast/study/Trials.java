package backcast.study;

import backcast.files.lake.Parcel;
import backcast.files.rules.RuleFiles;
import backcast.model.Months;
import backcast.model.report.Terminal;
import backcast.model.rules.RuleSet;
import backcast.model.tables.TableRow;
import backcast.study.compare.InputRead;
import backcast.study.compare.TrialJob;
import backcast.subjects.capacity.CapacityResults;
import backcast.testing.Cli;
import backcast.testing.Market;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Runs a study's trials without Spark, and gives what to check them against. */
public final class Trials {
  public static final List<TableRow> MARKET = Market.rowsOf(Path.of("data-samples/market"));

  /** CEDAR's part of it, with the totals under zonal. */
  public static final List<TableRow> CEDAR = Market.rowsOf(Path.of("data-samples/participant"));

  public static final InputRead READ =
      new InputRead(new Months(YearMonth.of(2006, 9), YearMonth.of(2006, 11)), false, List.of());

  private Trials() {}

  /** The work and its result are serialized, as they are for a task. */
  public static <T> T run(TrialJob.DayWork<T> work, List<TableRow> input) throws IOException {
    Market market = new Market(input);
    T result =
        Parcel.of(work)
            .open()
            .run(market.days().iterator(), market.references(), market.problems());
    market.problems().throwIfErrors();
    return Parcel.of(result).open();
  }

  /** The settings are written as in "extends: prr666, mismatch: separate". */
  public static RuleSet rules(String name, String settings) {
    return RuleFiles.parse(name + ".yaml", "{name: " + name + ", " + settings + "}");
  }

  /** Each QSE's charges and payments together, from the hourly rows of a plain run. */
  public static Map<String, BigDecimal> nets(Market market, RuleSet rules) {
    Map<String, BigDecimal> nets = new TreeMap<>();
    for (TableRow row : market.settle(List.of(rules))) {
      if (row.table().equals(CapacityResults.QSE_HOURLY)) {
        nets.merge(row.text("qse"), row.decimal("total_charge"), BigDecimal::add);
      } else if (row.table().equals(CapacityResults.RESOURCE_HOURLY)) {
        nets.merge(row.text("qse"), row.decimal("payment"), BigDecimal::add);
      }
    }
    market.problems().throwIfErrors();
    return nets;
  }

  /** With single spaces. */
  public static String text(Answer answer) {
    StringWriter out = new StringWriter();
    answer.print(new PrintWriter(out));
    return out.toString().replaceAll(" +", " ");
  }

  public static JsonNode json(Answer answer) throws IOException {
    StringWriter out = new StringWriter();
    Terminal.json(new PrintWriter(out), answer.asJson());
    return Published.json(new Cli(0, out.toString(), ""));
  }
}
