package backcast.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Makes the benchmark's input folders, each once. */
record Markets(Path root) {
  static final YearMonth FIRST = YearMonth.of(2006, 1);

  static final List<String> LOADS = List.of("metered_load", "scheduled_load");

  private static final List<String> LARGE =
      List.of("metered_load", "scheduled_load", "metered_generation");
  private static final List<String> MONTHLY =
      List.of(
          "metered_load",
          "scheduled_load",
          "metered_generation",
          "energy_prices",
          "rprs_prices",
          "rprs_awards",
          "oomc_instructions",
          "fuel_prices");

  private static final String START =
      "to_timestamp(epoch(timezone('America/Chicago', operating_day::TIMESTAMP)) + 900 * (settlement_interval - 1))";
  private static final String OTHERS = "* EXCLUDE (operating_day, settlement_interval) FROM $ROWS";

  private interface Maker {
    void make(Path folder) throws IOException, SQLException;
  }

  /** So many months from the first, with a file for each table and month. */
  Path months(int qses, int months) throws IOException, SQLException {
    return once(
        qses + "-qses-" + months + "-months",
        folder -> {
          for (int i = 0; i < months; i++) {
            link(month(qses, FIRST.plusMonths(i)), FIRST.plusMonths(i), folder);
          }
        });
  }

  /** One month stored alone. */
  Path month(int qses, YearMonth month) throws IOException, SQLException {
    return once(
        qses + "-qses-" + month,
        folder -> {
          try (Connection db = DuckDb.open();
              Statement sql = db.createStatement()) {
            sql.execute(
                Sql.resource("month.sql")
                    .replace("$DIR", Sql.escaped(folder))
                    .replace("$MONTH", month.toString())
                    .replace("$QSES", Integer.toString(qses)));
          }
        });
  }

  Path nodalYear() throws IOException, SQLException {
    return once(
        "nodal-year",
        List.of("energy_prices", "metered_generation", "metered_load"),
        folder -> {
          try (Connection db = DuckDb.open();
              Statement sql = db.createStatement()) {
            sql.execute(Sql.resource("nodal-year.sql").replace("$DIR", Sql.escaped(folder)));
          }
        });
  }

  /** Another way to store the first year. */
  enum Form {
    /** Random order, so that every batch holds every day. */
    SCRAMBLED(false, "parquet", "FROM $ROWS t ORDER BY hash(t)"),
    MONTHLY_CSV(true, "csv", "FROM $ROWS"),
    ONE_CSV(false, "csv", "FROM $ROWS"),
    TIMESTAMPS(true, "parquet", "SELECT " + START + " AS interval_start, " + OTHERS),
    HOUR_ENDING(
        true,
        "parquet",
        "SELECT operating_day, (hour(timezone('America/Chicago', "
            + START
            + ")) + 1)::INT AS hour_ending,"
            + " (settlement_interval - 1) % 4 + 1 AS interval,"
            + " settlement_interval > 8 AND hour_ending = 2 AS repeated_hour_flag, "
            + OTHERS);

    private final boolean monthly;
    private final String format;
    private final String query;

    Form(boolean monthly, String format, String query) {
      this.monthly = monthly;
      this.format = format;
      this.query = query;
    }
  }

  Path year(int qses, Form form) throws IOException, SQLException {
    Path plain = months(qses, 12);
    List<YearMonth> months = Stream.iterate(FIRST, month -> month.plusMonths(1)).limit(12).toList();
    return once(
        qses + "-qses-" + form.name().toLowerCase(Locale.ROOT),
        folder -> {
          for (YearMonth month : months) {
            link(plain, month, folder);
          }
          try (Connection db = DuckDb.open();
              Statement sql = db.createStatement()) {
            for (String table : form.format.equals("csv") ? LOADS : LARGE) {
              FileUtils.cleanDirectory(folder.resolve(table).toFile());
              for (Object period : form.monthly ? months : List.of(FIRST.getYear())) {
                String rows =
                    "read_parquet('" + Sql.escaped(plain.resolve(table)) + "/" + period + "*')";
                Path file = folder.resolve(table).resolve(period + "." + form.format);
                sql.execute(
                    "COPY ("
                        + form.query.replace("$ROWS", rows)
                        + ") TO '"
                        + Sql.escaped(file)
                        + "'");
              }
            }
          }
        });
  }

  private static void link(Path from, YearMonth month, Path to) throws IOException {
    for (String table : MONTHLY) {
      String file = table + "/" + month + ".parquet";
      Files.createLink(to.resolve(file), from.resolve(file));
    }
    if (Files.notExists(to.resolve("resources.parquet"))) {
      Files.createLink(to.resolve("resources.parquet"), from.resolve("resources.parquet"));
    }
  }

  private Path once(String name, Maker maker) throws IOException, SQLException {
    return once(name, MONTHLY, maker);
  }

  private Path once(String name, List<String> folders, Maker maker)
      throws IOException, SQLException {
    Path folder = root.resolve(name);
    if (Files.notExists(folder)) {
      System.err.println("Making " + name);
      Path draft = root.resolve(name + ".draft");
      FileUtils.deleteDirectory(draft.toFile());
      for (String table : folders) {
        Files.createDirectories(draft.resolve(table));
      }
      maker.make(draft);
      Files.move(draft, folder);
    }
    return folder;
  }
}
