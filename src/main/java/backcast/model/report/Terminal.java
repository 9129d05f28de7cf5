package backcast.model.report;

import backcast.model.Problems;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** Text for people: amounts, aligned tables, and users' names made harmless. */
public final class Terminal {
  public static final String SIMULATED =
      "SIMULATED INPUT: the QSEs, units and awards behind these figures are invented.";

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

  private Terminal() {}

  public static String dollars(BigDecimal amount) {
    return String.format(Locale.US, "%,.2f", amount);
  }

  public static String count(long number) {
    return String.format(Locale.US, "%,d", number);
  }

  /** A control character in a name could rewrite the screen. */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }

  public static void warnings(PrintWriter err, List<String> warnings) {
    warnings.forEach(warning -> err.println("Warning: " + printable(warning)));
  }

  /** A caution has a label of its own. */
  public static void notes(PrintWriter out, List<String> notes) {
    notes.forEach(
        note -> out.println((Problems.isCaution(note) ? "" : "Note: ") + printable(note)));
  }

  /** Indented columns; those that hold only numbers are aligned right. */
  public static void table(PrintWriter out, List<String> header, List<List<String>> rows) {
    List<List<String>> all = new ArrayList<>(List.of(header));
    all.addAll(rows);
    List<String> formats = new ArrayList<>();
    for (int c = 0; c < header.size(); c++) {
      int column = c;
      int width = all.stream().mapToInt(row -> row.get(column).length()).max().orElse(1);
      boolean numbers = new Section.Tabulation(header, rows).isNumeric(c);
      formats.add("  %" + (numbers ? "" : "-") + Math.max(1, width) + "s");
    }
    for (List<String> row : all) {
      out.println(
          printable(String.format(Locale.US, String.join("", formats), row.toArray()))
              .stripTrailing());
    }
  }

  public static void print(PrintWriter out, Section section) {
    out.println(printable("\n" + (section.heading() + " " + section.lead()).strip()));
    for (Section.Block block : section.blocks()) {
      Section.Tabulation table = block.table();
      if (table != null) {
        table(out, table.header(), table.rows());
      } else {
        out.println(
            printable("  " + Objects.requireNonNullElse(block.paragraph(), block.subheading())));
      }
    }
  }

  public static void json(PrintWriter out, Object value) throws IOException {
    out.println(
        new ObjectMapper()
            .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN)
            .writerWithDefaultPrettyPrinter()
            .writeValueAsString(value));
  }
}
