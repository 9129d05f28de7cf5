package backcast.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Goes once through the usual commands, so that the launcher can archive the classes they load. */
public final class WarmUp {
  private WarmUp() {}

  /** The arguments are a folder of CSV input, and a scratch folder. */
  public static void main(String[] args) {
    LogFile.start();
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    String parquet = args[1] + "/input";
    String results = args[1] + "/results";
    List.of(
            List.of("run", "--input", args[0], "--results", results),
            List.of(
                "simulate",
                "--into",
                parquet,
                "--qses",
                "5",
                "--from",
                "2006-07",
                "--to",
                "2006-07"),
            List.of("run", "--input", parquet, "--results", results, "--from", "2006-07"),
            List.of("export", "--results", results, "--csv", args[1] + "/csv"))
        .forEach(command -> Main.execute(out, out, command.toArray(String[]::new)));
    SparkOptions.stopSession();
    System.exit(0);
  }
}
