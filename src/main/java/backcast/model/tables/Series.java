package backcast.model.tables;

import java.util.Arrays;
import java.util.List;

/** One key's numbers through a day, in millionths. A slot is an interval or an hour, from 1. */
public final class Series {
  /** No input reaches this value, so it marks a slot without a row. */
  public static final long ABSENT = Long.MIN_VALUE;

  private final List<String> names;
  private final int slots;
  private final long[] values;

  public Series(List<String> names, int slots, int width) {
    this.names = names;
    this.slots = slots;
    this.values = new long[slots * width];
    Arrays.fill(values, ABSENT);
  }

  /** The table's text keys, in column order. */
  public List<String> names() {
    return names;
  }

  public String name(int index) {
    return names.get(index);
  }

  public int slots() {
    return slots;
  }

  public boolean has(int slot) {
    return values[slot - 1] != ABSENT;
  }

  public boolean isComplete() {
    for (int i = 0; i < slots; i++) {
      if (values[i] == ABSENT) {
        return false;
      }
    }
    return true;
  }

  /** The first number of the slot's row, or {@link #ABSENT}. */
  public long at(int slot) {
    return values[slot - 1];
  }

  /** Another number of the slot's row, counted from 0, or {@link #ABSENT}. */
  public long at(int slot, int number) {
    return values[number * slots + slot - 1];
  }

  /** Only where a rule says that an absent value is zero. */
  public long orZero(int slot) {
    long value = values[slot - 1];
    return value == ABSENT ? 0 : value;
  }

  public void set(int slot, int number, long value) {
    values[number * slots + slot - 1] = value;
  }
}
