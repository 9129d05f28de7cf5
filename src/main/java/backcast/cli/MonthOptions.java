package backcast.cli;

import backcast.engine.MonthRange;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The months that a command is about. */
final class MonthOptions {
  @Option(
      names = "--from",
      paramLabel = "YYYY-MM",
      order = 11,
      description = "First month. Default: the first there is.")
  private @Nullable YearMonth from;

  @Option(
      names = "--to",
      paramLabel = "YYYY-MM",
      order = 12,
      description = "Last month, included. Default: the last there is.")
  private @Nullable YearMonth to;

  MonthRange range() {
    return new MonthRange(from, to);
  }
}
