package backcast.study.reconcile;

import backcast.model.Cents;
import backcast.model.Names;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.report.Wording;
import backcast.model.tables.TableRow;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds up the latest statements by hour, QSE and charge, and says what they leave out. */
final class StatementLines implements Serializable {
  private static final long serialVersionUID = 1;
  private final Map<Line, Long> lines = new LinkedHashMap<>();
  private final Set<String> charges = new HashSet<>();

  /** For each QSE, the days with a statement, and in each the charges that have no hours. */
  private final Map<String, NavigableMap<LocalDate, Set<String>>> days = new TreeMap<>(Names.ORDER);

  private final Map<String, String> spellings = new HashMap<>();
  private final Map<String, Long> unmapped = new TreeMap<>();
  private final Set<String> daily = new TreeSet<>();
  private final List<String> notes = new ArrayList<>();
  private final Problems problems;

  /**
   * Takes the last of each list.
   *
   * @param qse the one QSE wanted; null for all
   * @param participant its name or account on the statements, if that is not the same
   */
  StatementLines(
      Collection<List<Statement>> all,
      @Nullable String qse,
      @Nullable String participant,
      Problems problems) {
    this.problems = problems;
    String wanted = participant == null ? qse : participant;
    List<List<Statement>> chosen =
        all.stream().filter(day -> wanted == null || isFor(day.get(0), wanted)).toList();
    if (chosen.isEmpty()) {
      throw new Refusal(
          "No statement is for '"
              + wanted
              + "'. They are for "
              + Wording.some(
                  all.stream().map(day -> day.get(0).participant()).distinct().sorted().toList())
              + ". If the results name the QSE otherwise, give their name to --qse and the statements' to --participant.");
    }
    chosen.forEach(day -> add(day, Objects.requireNonNullElse(qse, day.get(0).participant())));
    long replaced = chosen.stream().mapToLong(day -> day.size() - 1).sum();
    notes.add(
        "Read "
            + Wording.count(chosen.size(), "statement")
            + (replaced == 0
                ? "."
                : ", the latest for each day, in place of "
                    + Wording.count(replaced, "earlier one")
                    + "."));
    noteWhatIsLeftOut();
    if (lines.isEmpty()) {
      notes.add("That leaves nothing to reconcile.");
      throw new Refusal(notes);
    }
    // Statements give every interval of the day, and a zero is no line.
    if (lines.values().stream().anyMatch(cents -> cents != 0)) {
      lines.values().removeIf(cents -> cents == 0);
    }
  }

  private static boolean isFor(Statement statement, String name) {
    return Stream.of(statement.participant(), statement.account())
        .map(Bill::fold)
        .anyMatch(Bill.fold(name)::equals);
  }

  private void add(List<Statement> versions, String name) {
    Statement latest = versions.get(versions.size() - 1);
    String qse = spellings.computeIfAbsent(Bill.fold(name), absent -> name);
    Set<String> withoutHours =
        days.computeIfAbsent(qse, absent -> new TreeMap<>())
            .computeIfAbsent(latest.day(), absent -> new HashSet<>());
    for (Statement version : versions) {
      // A charge that a later statement dropped is billed at nothing.
      version.items().stream()
          .map(Statement.Item::charge)
          .filter(Objects::nonNull)
          .forEach(charges::add);
      if (version.issued().isAfter(latest.issued())) {
        problems.warn(
            Bill.TABLE,
            "channels out of order",
            latest.file()
                + " is taken for its higher Channel, though "
                + version.file()
                + " has a later BatchDate");
      }
    }
    for (Statement.Item item : latest.items()) {
      String charge = item.charge();
      Long stated = item.stated();
      if (charge == null) {
        unmapped.merge(item.code(), item.cents(), Math::addExact);
      } else if (!charge.isEmpty()) {
        item.hours()
            .forEach(
                (hour, cents) ->
                    lines.merge(new Line(latest.day(), hour, qse, charge), cents, Math::addExact));
        if (item.hours().isEmpty() && item.cents() != 0) {
          withoutHours.add(charge);
          daily.add(item.code() + " on " + latest.day() + " (" + dollars(item.cents()) + ")");
        }
      }
      if (stated != null) {
        problems.warn(
            Bill.TABLE,
            "intervals miss the amount",
            "the intervals of "
                + item.code()
                + " add up to "
                + dollars(item.cents())
                + ", which is compared, but its Amount is "
                + dollars(stated)
                + TableRow.origin(latest.file(), 0));
      }
    }
  }

  private void noteWhatIsLeftOut() {
    lines.keySet().removeIf(line -> !covers(line.day(), line.qse(), line.charge()));
    if (!unmapped.isEmpty()) {
      notes.add(
          "Not compared: no charge is mapped to "
              + Wording.all(
                  unmapped.entrySet().stream()
                      .map(code -> code.getKey() + " (" + dollars(code.getValue()) + ")")
                      .toList())
              + ". See --codes.");
    }
    if (!daily.isEmpty()) {
      notes.add(
          "Not compared: there is a day's amount, and none by hour, for "
              + Wording.some(daily)
              + ".");
    }
    NavigableSet<LocalDate> span = new TreeSet<>();
    days.values().forEach(own -> span.addAll(own.keySet()));
    days.forEach(
        (qse, own) -> {
          List<LocalDate> lacking =
              span.first()
                  .datesUntil(span.last().plusDays(1))
                  .filter(day -> !own.containsKey(day))
                  .toList();
          if (!lacking.isEmpty()) {
            notes.add(
                "Not compared: " + qse + " has no statement for " + Wording.some(lacking) + ".");
          }
        });
  }

  private static String dollars(long cents) {
    return Wording.dollars(Cents.dollars(cents));
  }

  boolean covers(LocalDate day, String qse, String charge) {
    Set<String> withoutHours = days.getOrDefault(qse, Collections.emptyNavigableMap()).get(day);
    return withoutHours != null && !withoutHours.contains(charge);
  }

  Map<Line, Long> lines() {
    return lines;
  }

  Set<String> charges() {
    return charges;
  }

  /** Each QSE's days, with or without an amount. */
  void forEachDay(BiConsumer<String, LocalDate> action) {
    days.forEach((qse, own) -> own.keySet().forEach(day -> action.accept(qse, day)));
  }

  List<String> notes() {
    return notes;
  }
}
