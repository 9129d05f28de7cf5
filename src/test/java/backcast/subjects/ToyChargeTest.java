package backcast.subjects;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.subject.Subject;
import backcast.testing.Cli;
import backcast.testing.Processes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Adds {@link ToyCharge} to the list of subjects, in a process of its own, and changes nothing
 * else.
 */
class ToyChargeTest {
  @TempDir Path folder;

  /** Runs each argument as a command. */
  public static final class Commands {
    public static void main(String[] commands) {
      for (String command : commands) {
        System.out.println(Cli.succeed((Object[]) command.split(" ", -1)).out());
      }
      System.exit(0);
    }
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  @Test
  void oneClassIsRunExportedComparedReconciledExplainedAndReported() throws Exception {
    // A uses 40 MWh in hour 1, so its fee is $20 at 50 cents and $80 at $2.
    write("toy/META-INF/services/" + Subject.class.getName(), ToyCharge.class.getName());
    write("in/fee_hours.csv", "operating_day,operating_hour,factor\n2006-07-18,1,1\n");
    write(
        "in/metered_load.csv",
        "operating_day,settlement_interval,qse,zone,mwh\n"
            + IntStream.rangeClosed(1, 4)
                .mapToObj(j -> "2006-07-18," + j + ",A,NORTH,10\n")
                .collect(Collectors.joining()));
    write("dear.yaml", "name: dear\nfee_rate: 2\n");
    write("billed.csv", "operating_day,operating_hour,qse,charge,amount\n2006-07-18,1,A,fee,80\n");
    List<Object> java = new ArrayList<>(Processes.java(Commands.class));
    int path = java.indexOf("-cp") + 1;
    java.set(path, java.get(path) + File.pathSeparator + folder.resolve("toy"));

    String printed;
    try (Processes processes = new Processes(folder)) {
      printed =
          processes
              .start(
                  Map.of(),
                  java,
                  "run --input in --results r --rules zonal,dear.yaml",
                  "export --results r --csv csv",
                  "compare --results r --base zonal --with dear --input in",
                  "reconcile --results r --billed billed.csv",
                  "explain --input in --rules dear.yaml --day 2006-07-18 --hour 1 --qse A",
                  "report --results r --html report.html")
              .succeed()
              .out();
    }

    assertThat(printed.replaceAll("\\s+", " "))
        .contains(
            "Toy fees ($) zonal dear All 20.00 80.00",
            "fee_rate: 0.5 to 2",
            "Toy fee: 0 winners, 1 loser",
            "A 20.00 80.00 +60.00 +300.00%",
            "QSE fee_rate Change A +60.00 +60.00",
            "dear fits best: every line matches",
            "round(2 x 40)");
    assertThat(Files.readAllLines(folder.resolve("csv/fee_hourly.csv")))
        .contains("zonal,2006-07,2006-07-18,1,A,20.00", "dear,2006-07,2006-07-18,1,A,80.00");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains(
            "The toy fee comes to $20.00 under zonal and $80.00 under dear.",
            "Toy fee, $",
            "A loses most, $60.00");
  }
}
