package backcast.model.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A part of a report or a summary, as text and tables with no markup. It is built by chained calls.
 *
 * @param id its anchor in a page
 * @param chart drawn in a page, and left out on a terminal
 */
public record Section(
    String id, String heading, String lead, @Nullable Chart chart, List<Block> blocks) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?[0-9][0-9,.]*%?( to [-+]?[0-9][0-9,.]*%?)?|-?");

  /** One of its parts is given. */
  public record Block(
      @Nullable String subheading, @Nullable String paragraph, @Nullable Tabulation table) {}

  /** The first column names each row. */
  public record Tabulation(List<String> header, List<List<String>> rows) {
    /** Whether a column holds only numbers, and so is aligned right. */
    public boolean isNumeric(int column) {
      return column > 0 && rows.stream().allMatch(row -> NUMBER.matcher(row.get(column)).matches());
    }
  }

  public Section(String id, String heading, String lead, @Nullable Chart chart) {
    this(id, heading, lead, chart == null || chart.isBlank() ? null : chart, new ArrayList<>());
  }

  /** For a summary. */
  public static Section titled(String heading) {
    return new Section("", heading, "", null);
  }

  public static List<String> row(String label, Stream<BigDecimal> amounts) {
    return Stream.concat(Stream.of(label), amounts.map(Wording::number)).toList();
  }

  public Section subheading(String text) {
    blocks.add(new Block(text, null, null));
    return this;
  }

  public Section paragraph(String text) {
    blocks.add(new Block(null, text, null));
    return this;
  }

  /** A table with no rows is left out. */
  public Section table(List<String> header, List<List<String>> rows) {
    if (!rows.isEmpty()) {
      blocks.add(new Block(null, null, new Tabulation(header, rows)));
    }
    return this;
  }
}
