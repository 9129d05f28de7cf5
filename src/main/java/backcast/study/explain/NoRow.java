package backcast.study.explain;

import backcast.market.Names;
import backcast.settlement.Commitment;
import backcast.settlement.Deployment;
import backcast.settlement.HourSettlement;
import backcast.tables.InputTables;
import backcast.tables.TableRow;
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

  static String reason(Question question, Subject.Kind kind, List<HourSettlement> settled) {
    return kind == Subject.Kind.QSE ? ofQse(question, settled) : ofResource(question);
  }

  private static String ofQse(Question question, List<HourSettlement> settled) {
    Set<String> known = inResources(question, "qse");
    known.addAll(question.day().books().qses());
    known.addAll(ServiceSteps.qses(question.day()));
    if (!known.contains(question.name())) {
      return "No QSE is named '"
          + question.name()
          + "' on "
          + question.date()
          + "."
          + nearest(question.name(), known);
    }
    List<Integer> hours = settled.stream().map(hour -> hour.hour().number()).toList();
    if (!hours.contains(question.hour())) {
      return "Nothing is settled for "
          + question.name()
          + " in "
          + question.market().hourText(question.hour())
          + ": the hour has no RPRS price or award, OOMC instruction or CSC price. "
          + (hours.isEmpty()
              ? "No hour of that day has."
              : "That day's settled hours: " + Words.ranges(hours) + ".");
    }
    return question.name()
        + " has no load, schedule, purchase or injection on "
        + question.date()
        + ", so it has no RPRS or OOMC charge. For what its units are paid, use --resource.";
  }

  private static String ofResource(Question question) {
    Set<String> known = inResources(question, "resource");
    if (!known.contains(question.name())) {
      return "No resource is named '" + question.name() + "'." + nearest(question.name(), known);
    }
    List<Integer> hours =
        question.day().deployments().commitments().stream()
            .filter(commitment -> commitment.resource().name().equals(question.name()))
            .map(Commitment::hours)
            .flatMap(List::stream)
            .map(Deployment::hour)
            .toList();
    return question.name()
        + " has no award or instruction in "
        + question.market().hourText(question.hour())
        + ". "
        + (hours.isEmpty()
            ? "It has no RPRS or OOMC hour that day."
            : "Its RPRS and OOMC hours that day: " + Words.ranges(hours) + ".");
  }

  private static Set<String> inResources(Question question, String column) {
    Set<String> names = new TreeSet<>(Names.ORDER);
    for (TableRow row : question.market().references().tables().rows(InputTables.RESOURCES)) {
      names.add(row.text(column));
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
