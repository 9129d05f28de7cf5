package backcast.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/**
 * The peer query in DuckDB, a pair of load files at a time: a month is where it is fastest. Prints
 * one checksum line for each.
 */
public final class DuckDb {
  private DuckDb() {}

  public static void main(String[] args) throws IOException, SQLException {
    Path input = Path.of(args[0]);
    try (Connection db = open();
        Statement sql = db.createStatement()) {
      for (String file : files(input)) {
        for (String table : Markets.LOADS) {
          sql.execute(
              "CREATE OR REPLACE VIEW "
                  + table
                  + " AS FROM "
                  + reader(input.resolve(table).resolve(file)));
        }
        System.out.println(checksum(sql, Sql.resource("positions.sql")));
      }
    }
  }

  /** CSV is given its types, which saves guessing them and keeps the sums exact. */
  private static String reader(Path file) {
    if (!file.toString().endsWith(".csv")) {
      return "read_parquet('" + Sql.escaped(file) + "')";
    }
    return "read_csv('"
        + Sql.escaped(file)
        + "', auto_detect = false, header = true, columns = {operating_day: 'DATE', settlement_interval: 'INT', "
        + (file.getParent().endsWith("scheduled_load") ? "market: 'TEXT', " : "")
        + "qse: 'TEXT', zone: 'TEXT', mwh: 'DECIMAL(18, 6)'})";
  }

  static Connection open() throws SQLException {
    Connection db = DriverManager.getConnection("jdbc:duckdb:");
    try (Statement sql = db.createStatement()) {
      sql.execute(
          "SET temp_directory = '"
              + Sql.escaped(Path.of(System.getProperty("java.io.tmpdir"), "backcast-duckdb"))
              + "'");
    }
    return db;
  }

  /** The same lines, from the files of a results folder that one run has written. */
  static String checksumsOf(Path results, List<String> periods) throws IOException, SQLException {
    StringBuilder lines = new StringBuilder();
    try (Connection db = open();
        Statement sql = db.createStatement()) {
      for (String period : periods) {
        String rows =
            "read_parquet('"
                + Sql.escaped(results)
                + "/qse_hourly/rule_set=%s/month="
                + FilenameUtils.getBaseName(period)
                + "*/*.parquet')";
        String positions =
            "SELECT operating_day, operating_hour, qse, z.short_mw AS zonal_short_mw, s.short_mw AS system_short_mw FROM "
                + rows.replace("%s", "zonal")
                + " z JOIN "
                + rows.replace("%s", "prr666")
                + " s USING (operating_day, operating_hour, qse)";
        lines.append(checksum(sql, positions)).append('\n');
      }
    }
    return lines.toString();
  }

  private static String checksum(Statement sql, String positions) throws SQLException {
    try (ResultSet row = sql.executeQuery(Sql.checksum(positions))) {
      row.next();
      return row.getLong(1)
          + " "
          + row.getBigDecimal(2).toPlainString()
          + " "
          + row.getBigDecimal(3).toPlainString();
    }
  }

  static long rowsIn(Path input) throws SQLException {
    return number(
        "SELECT sum(num_rows) FROM parquet_file_metadata('"
            + Sql.escaped(input)
            + "/**/*.parquet')");
  }

  /** How many of a RUC run's hours, under any rule set, add up to zero. */
  static long balancedHours(Path results) throws SQLException {
    return number(
        """
        SELECT count(*) FROM (
          SELECT 1 FROM (
            SELECT rule_set, operating_day, operating_hour, make_whole + clawback + decommitment AS amount
            FROM '$DIR/ruc_resource_hourly/rule_set=*/*/*.parquet'
            UNION ALL SELECT rule_set, operating_day, (settlement_interval + 3) // 4, total_charge
            FROM '$DIR/ruc_qse_interval/rule_set=*/*/*.parquet')
          GROUP BY rule_set, operating_day, operating_hour HAVING sum(amount) = 0)
        """
            .replace("$DIR", Sql.escaped(results)));
  }

  private static long number(String query) throws SQLException {
    try (Connection db = open();
        Statement sql = db.createStatement();
        ResultSet row = sql.executeQuery(query)) {
      row.next();
      return row.getLong(1);
    }
  }

  /** Each is named for its month or year. */
  static List<String> files(Path input) throws IOException {
    try (Stream<Path> files = Files.list(input.resolve("metered_load"))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
