package backcast.subjects.services;

import static backcast.subjects.services.ServiceCaseTest.CASE;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.tables.Table;
import backcast.testing.Cases;
import backcast.testing.Cli;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The worked case with every service, through {@code run} and {@code export}. */
class ServiceRunIT {
  @Test
  void allAtOnce(@TempDir Path folder) {
    run(folder, "2006-07", "2006-08");
    matchesThePaper(folder);
  }

  /** August goes first, so what it needs of July can only come from the input. */
  @Test
  void monthByMonth(@TempDir Path folder) {
    List.of("2006-08", "2006-07").forEach(month -> run(folder, month, month));
    matchesThePaper(folder);
  }

  private static void run(Path folder, String from, String to) {
    Cli.succeed(
        "run",
        "--input=" + CASE.input(),
        "--results=" + folder.resolve("results"),
        "--rules=" + CASE.rules(),
        "--from=" + from,
        "--to=" + to);
  }

  private static void matchesThePaper(Path folder) {
    Path csv = folder.resolve("csv");
    Cli.succeed("export", "--results", folder.resolve("results"), "--csv", csv);
    for (Table table : ServiceCaseTest.TABLES) {
      assertThat(Cases.comparable(table, Cases.readResults(table, csv)))
          .isEqualTo(CASE.expected(table));
    }
  }
}
