package backcast.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.YearMonth;
import java.util.List;
import org.apache.commons.io.FileUtils;

/** Makes the benchmark's input folders, each once. */
record Markets(Path root) {
  static final YearMonth FIRST = YearMonth.of(2006, 1);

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

  /** The first year with its large tables in random order, so every batch holds every day. */
  Path scrambledYear(int qses) throws IOException, SQLException {
    Path ordered = months(qses, 12);
    return once(
        qses + "-qses-scrambled",
        folder -> {
          for (int i = 0; i < 12; i++) {
            link(ordered, FIRST.plusMonths(i), folder);
          }
          try (Connection db = DuckDb.open();
              Statement sql = db.createStatement()) {
            for (String table : LARGE) {
              FileUtils.cleanDirectory(folder.resolve(table).toFile());
              sql.execute(
                  "COPY (FROM read_parquet('"
                      + Sql.escaped(ordered.resolve(table))
                      + "/*.parquet') t ORDER BY hash(t)) TO '"
                      + Sql.escaped(folder.resolve(table))
                      + "/"
                      + FIRST.getYear()
                      + "-all.parquet'");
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
    Path folder = root.resolve(name);
    if (Files.notExists(folder)) {
      System.err.println("Making " + name);
      Path draft = root.resolve(name + ".draft");
      FileUtils.deleteDirectory(draft.toFile());
      for (String table : MONTHLY) {
        Files.createDirectories(draft.resolve(table));
      }
      maker.make(draft);
      Files.move(draft, folder);
    }
    return folder;
  }
}
