package backcast.engine.scan;

import backcast.model.Months;
import backcast.model.OperatingDay;
import backcast.model.Problems;
import backcast.model.subject.Catalog;
import backcast.model.tables.Table;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What reading the input showed: its problems, its names, and the days each table covers. */
public final class Findings implements Serializable {
  private static final long serialVersionUID = 1;

  private final Problems problems;
  private final InputSpellings spellings = new InputSpellings();
  private final Map<String, BitSet> days = new TreeMap<>();

  public Findings(int examples) {
    problems = new Problems(examples);
  }

  public Problems problems() {
    return problems;
  }

  InputSpellings spellings() {
    return spellings;
  }

  void cover(Table table, int epochDay) {
    days.computeIfAbsent(table.name(), absent -> new BitSet()).set(epochDay);
  }

  public Findings addAll(Findings other) {
    problems.addAll(other.problems);
    spellings.addAll(other.spellings);
    other.days.forEach(
        (table, covered) -> days.computeIfAbsent(table, absent -> new BitSet()).or(covered));
    return this;
  }

  /** The checks that need every task's findings. Call it once, after they have all been added. */
  public void checkAcrossTasks() {
    spellings.reportClashes(problems);
  }

  /** The days on which the table has rows, in order. */
  public List<LocalDate> days(Table table) {
    return days.getOrDefault(table.name(), new BitSet()).stream()
        .mapToObj(LocalDate::ofEpochDay)
        .toList();
  }

  public boolean hasData(YearMonth month) {
    int next = anyTable().nextSetBit(Math.toIntExact(month.atDay(1).toEpochDay()));
    return next >= 0 && next <= month.atEndOfMonth().toEpochDay();
  }

  /** From the first month with data to the last. */
  public Optional<Months> span() {
    BitSet any = anyTable();
    if (any.isEmpty()) {
      days.values().forEach(any::or);
    }
    if (any.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Months(
            OperatingDay.ofEpochDay(any.nextSetBit(0)).month(),
            OperatingDay.ofEpochDay(any.length() - 1).month()));
  }

  /**
   * Generation and prices alone are not a month's data: a folder may hold the evening before its
   * first month for the ramps, and that must not empty the earlier month's results.
   */
  private BitSet anyTable() {
    BitSet any = new BitSet();
    days.forEach(
        (table, covered) -> {
          if (!Catalog.input(table).orElseThrow().is(Table.Trait.BACKGROUND)) {
            any.or(covered);
          }
        });
    return any;
  }
}
