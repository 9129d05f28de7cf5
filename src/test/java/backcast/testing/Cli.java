package backcast.testing;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One command, run in this process. */
public record Cli(int status, String out, String err) {

  /** Paths and other arguments are passed as their text. */
  public static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int status = Main.execute(new PrintWriter(out), new PrintWriter(err), args);
    return new Cli(status, out.toString(), err.toString());
  }

  public static Cli succeed(Object... arguments) {
    Cli result = run(arguments);
    assertThat(result.status).as(result.err).isZero();
    return result;
  }

  /** Returns the message of a command that must exit with status 2. */
  public static String refuse(Object... arguments) {
    Cli result = run(arguments);
    assertThat(result.status).as(result.out + result.err).isEqualTo(2);
    return result.err;
  }
}
