package backcast.study.explain;

import backcast.model.Names;
import backcast.model.steps.Question;
import backcast.model.subject.Subject;
import backcast.model.tables.DayTables;
import backcast.model.tables.InputTables;
import backcast.model.tables.Table;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Why a question has no result row, and what to ask instead. */
final class NoRow {
  private static final int SUGGESTIONS = 5;

  private NoRow() {}

  static String reason(Question question, List<Subject> subjects) {
    Set<String> known = known(question);
    if (!known.contains(question.name())) {
      return (question.isQse()
              ? "No QSE is named '" + question.name() + "' on " + question.date() + "."
              : "No resource is named '" + question.name() + "'.")
          + nearest(question.name(), known);
    }
    return subjects.stream()
        .flatMap(subject -> subject.whyNoRow(question).stream())
        .findFirst()
        .orElse(
            "Nothing is settled for "
                + question.name()
                + " in "
                + question.market().hourText(question.hour())
                + ".");
  }

  /** The names that {@code resources} and the day's tables give to parties of this kind. */
  private static Set<String> known(Question question) {
    Set<String> names = new TreeSet<>(Names.ORDER);
    String column = question.party().kind().key();
    question
        .market()
        .references()
        .tables()
        .rows(InputTables.RESOURCES)
        .forEach(row -> names.add(row.text(column)));
    DayTables day = question.market().tables();
    for (Table table : day.tables()) {
      for (String naming : question.isQse() ? List.of(column, "buyer") : List.<String>of()) {
        if (table.has(naming)) {
          day.series(table).forEach(series -> names.add(series.name(table.indexOf(naming) - 2)));
          day.rows(table).stream()
              .filter(row -> row.has(naming))
              .forEach(row -> names.add(row.text(naming)));
        }
      }
    }
    return names;
  }

  private static String nearest(String name, Collection<String> known) {
    String wanted = name.toLowerCase(Locale.ROOT);
    Comparator<String> distance =
        Comparator.comparing(
            other ->
                LevenshteinDistance.getDefaultInstance()
                    .apply(wanted, other.toLowerCase(Locale.ROOT)));
    List<String> near = known.stream().sorted(distance).limit(SUGGESTIONS).toList();
    return near.isEmpty() ? "" : " The nearest names: " + String.join(", ", near) + ".";
  }
}
