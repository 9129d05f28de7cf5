package backcast.model.tables;

import java.io.Serializable;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A table's one declaration. Its readers, checks, messages and reference page come from it. */
public final class Table implements Serializable {
  private static final long serialVersionUID = 1;

  private final String name;
  private final String about;
  private final List<Column> columns;
  private final Map<String, Integer> positions = new HashMap<>();
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  /** What the engine must know of a table beyond its columns. */
  public enum Trait {
    /** A day also gets the last {@link DayTables#EVENING_INTERVALS} of the day before. */
    EVENING_BEFORE,
    /** A day also gets the whole of the day before. */
    DAY_BEFORE,
    /** Its rows alone do not make a month part of a run. */
    BACKGROUND,
    /** Each row orders a resource's output in one interval, unless a flag {@code zonal} is set. */
    DISPATCH,
    /** A result that exists even when no run has had rows for it. */
    ALWAYS
  }

  /** A table by day lists {@link Column#DAY} first, then its interval or hour if it has one. */
  public Table(String name, String about, Column... columns) {
    this.name = name;
    this.about = about;
    this.columns = List.of(columns);
    for (int i = 0; i < columns.length; i++) {
      positions.put(columns[i].name(), i);
    }
  }

  public Table with(Trait... more) {
    Table table = new Table(name, about, columns.toArray(Column[]::new));
    table.traits.addAll(traits);
    table.traits.addAll(List.of(more));
    return table;
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public String name() {
    return name;
  }

  public String about() {
    return about;
  }

  public List<Column> columns() {
    return columns;
  }

  public List<String> columnNames() {
    return columns.stream().map(Column::name).toList();
  }

  public boolean has(String column) {
    return positions.containsKey(column);
  }

  public int indexOf(String column) {
    Integer position = positions.get(column);
    if (position == null) {
      throw new IllegalArgumentException(name + " has no column " + column);
    }
    return position;
  }

  /** False for the small reference tables, which every day shares. */
  public boolean isByDay() {
    return columns.get(0).equals(Column.DAY);
  }

  public boolean isByInterval() {
    return isByDay() && columns.size() > 1 && columns.get(1).equals(Column.INTERVAL);
  }

  public boolean isByHour() {
    return isByDay() && columns.size() > 1 && columns.get(1).equals(Column.HOUR);
  }

  /** Day, interval or hour, names, then required numbers: a day of it is held as {@link Series}. */
  public boolean isSeries() {
    return (isByInterval() || isByHour())
        && columns.stream()
            .skip(2)
            .allMatch(
                column ->
                    !column.optional()
                        && column.type() == (column.key() ? Column.Type.TEXT : Column.Type.NUMBER));
  }

  /** How many names identify one series. They follow the day and the interval or hour. */
  public int seriesNames() {
    return (int) columns.stream().skip(2).filter(Column::key).count();
  }

  /** How many numbers a series has in each interval or hour. They follow the names. */
  public int seriesValues() {
    return columns.size() - 2 - seriesNames();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Table table && name.equals(table.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
