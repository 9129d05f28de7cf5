package backcast.cli;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * Carries what a command printed, and its exit status, back from a driver in cluster mode, where
 * spark-submit shows neither. {@code --send FILE COMMAND...} leaves them in a file, and {@code
 * --receive FILE} repeats and removes it. Only the monthly script uses these.
 */
final class Relay {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);

  private record Relayed(int status, String out, String err) {}

  private Relay() {}

  /** As {@link Main#execute}, for any command line. */
  static int execute(PrintWriter out, PrintWriter err, String... args) {
    try {
      if (args.length > 2 && args[0].equals("--send")) {
        return repeat(send(new Path(args[1]), Arrays.copyOfRange(args, 2, args.length)), out, err);
      }
      if (args.length == 2 && args[0].equals("--receive")) {
        return repeat(receive(new Path(args[1])), out, err);
      }
    } catch (IOException e) {
      return Failures.report(e, err);
    }
    return Main.execute(out, err, args);
  }

  private static Relayed send(Path file, String[] command) throws IOException {
    // Opened first, so that nothing is published that could not be reported.
    try (OutputStream stored = filesOf(file).create(file, false)) {
      StringWriter out = new StringWriter();
      StringWriter err = new StringWriter();
      int status = Main.execute(new PrintWriter(out), new PrintWriter(err), command);
      Relayed relayed = new Relayed(status, out.toString(), err.toString());

      stored.write(JSON.writeValueAsBytes(relayed));
      return relayed;
    }
  }

  private static Relayed receive(Path file) throws IOException {
    FileSystem files = filesOf(file);
    if (!files.exists(file)) {
      return lost(files.makeQualified(file));
    }
    Relayed relayed;
    try (InputStream in = files.open(file)) {
      byte[] stored = in.readAllBytes();
      relayed =
          stored.length == 0
              ? lost(files.makeQualified(file))
              : JSON.readValue(stored, Relayed.class);
    }
    files.delete(file, false);
    return relayed;
  }

  private static Relayed lost(Path file) throws IOException {
    String lost =
        "The driver left no outcome in "
            + file
            + ": it never started, was killed, or cannot write there. 'backcast runs' shows whether it published.";
    return new Relayed(
        Failures.FAILED,
        JSON.writeValueAsString(new TreeMap<>(Map.of("status", "failed", "errors", List.of(lost))))
            + "\n",
        "Failed: " + lost + "\n");
  }

  private static int repeat(Relayed relayed, PrintWriter out, PrintWriter err) {
    err.append(relayed.err()).flush();
    out.append(relayed.out()).flush();
    return relayed.status();
  }

  private static FileSystem filesOf(Path file) throws IOException {
    return file.getFileSystem(new SparkOptions().hadoop());
  }
}
