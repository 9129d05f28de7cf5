package backcast.study.report;

import backcast.study.Wording;
import backcast.study.compare.Change;
import backcast.study.compare.Figure;
import backcast.study.report.QseSections.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table with a row for each QSE, which report.js sorts, filters and opens into months. */
final class QseTable {
  private final Study study;
  private final List<Field> fields;
  private final List<Map.Entry<String, Change>> qses;

  QseTable(Study study, List<Field> fields, Figure order) {
    this.study = study;
    this.fields = fields;
    qses = study.total().ranked(order);
  }

  void write(Html html, String id) {
    html.markup(
            "<p class=\"controls\"><label>Find a QSE <input type=\"search\" id=\""
                + id
                + "-search\"></label>")
        .markup("<span>Select a heading to sort, or a QSE to see its months.</span></p>")
        .markup(
            "<div class=\"scroll tall\"><table class=\"qses\" data-months=\""
                + id
                + "\"><thead><tr class=\"groups\"><td></td>");
    fields.stream()
        .collect(Collectors.groupingBy(Field::group, LinkedHashMap::new, Collectors.counting()))
        .forEach((group, width) -> html.element("th colspan=\"" + width + "\"", group));
    html.markup("</tr><tr><th scope=\"col\" class=\"text\">")
        .element("button", "QSE")
        .markup("</th>");
    fields.forEach(
        field -> html.markup("<th scope=\"col\">").element("button", field.name()).markup("</th>"));
    html.markup("</tr></thead>");
    for (Map.Entry<String, Change> qse : qses) {
      html.markup("<tbody><tr><th scope=\"row\" class=\"text\">")
          .element("button aria-expanded=\"false\"", qse.getKey())
          .markup("</th>");
      cells(qse.getValue()).forEach(cell -> html.element("td", cell));
      html.markup("</tr></tbody>");
    }
    html.markup("<tfoot><tr>")
        .element("th scope=\"row\" class=\"text\"", "All " + Wording.count(qses.size(), "QSE"));
    cells(study.total().all()).forEach(cell -> html.element("td", cell));
    html.markup("</tr></tfoot></table></div>");
  }

  /**
   * For each QSE in the table's order, a row of finished text for each month in which it has any.
   */
  List<List<List<String>>> months() {
    List<List<List<String>>> all = new ArrayList<>();
    for (Map.Entry<String, Change> qse : qses) {
      List<List<String>> rows = new ArrayList<>();
      study
          .comparison()
          .byMonth()
          .forEach(
              (month, changes) -> {
                Change change = changes.byQse().get(qse.getKey());
                if (change != null) {
                  rows.add(
                      Stream.concat(Stream.of(month.toString()), cells(change).stream()).toList());
                }
              });
      all.add(rows);
    }
    return all;
  }

  private List<String> cells(Change change) {
    return fields.stream().map(field -> field.text().apply(change)).toList();
  }
}
