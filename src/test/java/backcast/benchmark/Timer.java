package backcast.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.io.FileUtils;

/** Times whole processes, each once, from start to exit. Each starts with no results folder. */
final class Timer {
  /** How long a process took, and what it printed. */
  record Timing(double seconds, String output) {}

  private final Path home;
  private final Path scratch;
  private final Map<List<String>, Timing> timed = new HashMap<>();

  Timer(Path home, Path scratch) {
    this.home = home;
    this.scratch = scratch;
  }

  Path results(String label) {
    return scratch.resolve("results").resolve(label.replaceAll("\\W+", "-"));
  }

  Timing backcast(String label, Path input, String... options)
      throws IOException, InterruptedException {
    return command(
        label,
        List.of("run", "--input", input.toString(), "--results", results(label).toString()),
        options);
  }

  Timing command(String label, List<String> start, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(home.resolve("jobs/backcast").toString()));
    command.addAll(start);
    command.addAll(List.of(options));
    return time(label, command);
  }

  Timing peer(String label, Class<?> main, String... args)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + home.resolve("jobs/jvm.options"),
                "-Xmx4g",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    command.addAll(List.of(args));
    return time(label, command);
  }

  private Timing time(String label, List<String> command) throws IOException, InterruptedException {
    if (timed.containsKey(command)) {
      return timed.get(command);
    }
    Path out = scratch.resolve("out.txt");
    Path err = scratch.resolve("err.txt");
    FileUtils.deleteDirectory(results(label).toFile());
    long start = System.nanoTime();
    int status =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start()
            .waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != 0) {
      throw new IOException(label + " ended with status " + status + ":\n" + Files.readString(err));
    }
    System.err.printf(Locale.US, "%s: %.1f s%n", label, seconds);
    Timing timing = new Timing(seconds, Files.readString(out));
    timed.put(command, timing);
    return timing;
  }
}
