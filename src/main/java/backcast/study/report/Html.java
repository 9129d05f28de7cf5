package backcast.study.report;

import backcast.study.Wording;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/**
 * Builds the page's body. Markup comes only from this class and from constants; all text is
 * escaped.
 */
final class Html {
  private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9][0-9,.]*%?|-");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

  private final StringBuilder out = new StringBuilder();
  private final Map<String, Chart> charts = new LinkedHashMap<>();

  static String escaped(String text) {
    return StringEscapeUtils.escapeHtml4(CONTROL.matcher(text).replaceAll("?"));
  }

  /** Never for a user's text. */
  Html markup(String constant) {
    out.append(constant).append('\n');
    return this;
  }

  /** The tag may carry attributes. */
  Html element(String tag, String text) {
    out.append('<').append(tag).append('>').append(escaped(text));
    out.append("</").append(tag.split(" ", 2)[0]).append(">\n");
    return this;
  }

  Html p(String text) {
    return element("p", text);
  }

  Html list(List<String> items) {
    markup("<ul>");
    items.forEach(item -> element("li", item));
    return markup("</ul>");
  }

  /** Starts a section whose heading, lead and chart stay on one printed page. */
  Html section(String id, String heading, String lead, @Nullable Chart chart) {
    markup("<section id=\"" + id + "\"><div class=\"together\">").element("h2", heading).p(lead);
    if (chart != null && !chart.isBlank()) {
      charts.put(id, chart);
      element(
          "div class=\"chart\" role=\"img\" data-chart=\""
              + id
              + "\" aria-label=\"Chart: "
              + escaped(heading)
              + "\"",
          "");
    }
    return markup("</div>");
  }

  Html end() {
    return markup("</section>");
  }

  /** The first column names each row. Other columns that hold only numbers are aligned right. */
  Html table(List<String> header, List<List<String>> rows) {
    List<String> styles = new ArrayList<>();
    for (int c = 0; c < header.size(); c++) {
      int column = c;
      boolean numbers =
          c > 0 && rows.stream().allMatch(row -> NUMBER.matcher(row.get(column)).matches());
      styles.add(numbers ? "" : " class=\"text\"");
    }
    markup("<div class=\"scroll\"><table><thead><tr>");
    for (int c = 0; c < header.size(); c++) {
      // A unit stays on the line of the word before it.
      element("th scope=\"col\"" + styles.get(c), header.get(c).replace(", $", ",\u00a0$"));
    }
    markup("</tr></thead><tbody>");
    for (List<String> row : rows) {
      markup("<tr>");
      for (int c = 0; c < row.size(); c++) {
        element((c == 0 ? "th scope=\"row\"" : "td") + styles.get(c), row.get(c));
      }
      markup("</tr>");
    }
    return markup("</tbody></table></div>");
  }

  static List<String> row(String label, Stream<BigDecimal> amounts) {
    return Stream.concat(Stream.of(label), amounts.map(Wording::number)).toList();
  }

  Map<String, Chart> charts() {
    return charts;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
