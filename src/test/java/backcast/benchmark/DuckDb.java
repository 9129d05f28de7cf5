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
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The peer query in DuckDB, a year at a time. Prints one checksum line for each year. */
public final class DuckDb {
  private DuckDb() {}

  public static void main(String[] args) throws IOException, SQLException {
    Path input = Path.of(args[0]);
    try (Connection db = open();
        Statement sql = db.createStatement()) {
      for (String year : years(input)) {
        for (String table : List.of("metered_load", "scheduled_load")) {
          sql.execute(
              "CREATE OR REPLACE VIEW "
                  + table
                  + " AS FROM read_parquet('"
                  + Sql.escaped(input.resolve(table))
                  + "/"
                  + year
                  + "-*.parquet')");
        }
        System.out.println(checksum(sql, Sql.resource("positions.sql")));
      }
    }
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
  static String checksumsOf(Path results, Path input) throws IOException, SQLException {
    StringBuilder lines = new StringBuilder();
    try (Connection db = open();
        Statement sql = db.createStatement()) {
      for (String year : years(input)) {
        String rows =
            "read_parquet('"
                + Sql.escaped(results)
                + "/qse_hourly/rule_set=%s/month="
                + year
                + "-*/*.parquet')";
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

  private static Set<String> years(Path input) throws IOException {
    try (Stream<Path> files = Files.list(input.resolve("metered_load"))) {
      return new TreeSet<>(
          files.map(file -> file.getFileName().toString().substring(0, 4)).toList());
    }
  }
}
