package backcast.input;

import backcast.market.Months;
import backcast.market.OperatingDay;
import backcast.market.Problems;
import backcast.tables.Table;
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
  private final Spellings spellings = new Spellings();
  private final Map<String, BitSet> days = new TreeMap<>();

  public Findings(int examples) {
    problems = new Problems(examples);
  }

  public Problems problems() {
    return problems;
  }

  Spellings spellings() {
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

  /** From the first month with any row to the last. */
  public Optional<Months> span() {
    BitSet any = anyTable();
    if (any.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Months(
            OperatingDay.ofEpochDay(any.nextSetBit(0)).month(),
            OperatingDay.ofEpochDay(any.length() - 1).month()));
  }

  private BitSet anyTable() {
    BitSet any = new BitSet();
    days.values().forEach(any::or);
    return any;
  }
}
