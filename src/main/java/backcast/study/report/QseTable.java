package backcast.study.report;

import backcast.model.report.Amount;
import backcast.model.report.Wording;
import backcast.study.compare.Change;
import backcast.study.report.QseSections.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table with a row for each QSE, which report.js sorts, filters and opens into months. */
final class QseTable {
  final String id;
  private final String heading;
  private final String lead;

  private final Study study;
  private final List<Field> fields;
  private final List<Map.Entry<String, Change>> qses;

  QseTable(String id, String heading, String lead, Study study, List<Field> fields, Amount order) {
    this.id = id;
    this.heading = heading;
    this.lead = lead;
    this.study = study;
    this.fields = fields;
    qses = study.total().ranked(order);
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

  /** What the template draws. */
  Map<String, Object> view() {
    return Map.of(
        "id",
        id,
        "heading",
        heading,
        "lead",
        lead,
        "groups",
        fields.stream()
            .collect(Collectors.groupingBy(Field::group, LinkedHashMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(group -> Map.of("name", group.getKey(), "width", group.getValue()))
            .toList(),
        "fields",
        fields.stream().map(Field::name).toList(),
        "qses",
        qses.stream()
            .map(qse -> Map.of("name", qse.getKey(), "cells", cells(qse.getValue())))
            .toList(),
        "count",
        Wording.count(qses.size(), "QSE"),
        "sums",
        cells(study.total().all()));
  }

  private List<String> cells(Change change) {
    return fields.stream().map(field -> field.text().apply(change)).toList();
  }
}
