package backcast.engine.scan;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.BitSet;

/**
 * One day's rows of a series table, in the order they arrive, so no order is slow. A row's place
 * (series and slot) is stored as the change in its step from the row before: nothing, in any
 * regularly sorted file. Its further numbers follow, then its line if it has one, as the lines
 * skipped since the last.
 */
final class SeriesBuffer {
  static final int SLOT_BITS = 7;

  /** Set in a place when a line number follows. */
  static final long HAS_LINE = 1L << (SLOT_BITS + Integer.SIZE);

  private final PackedNumbers rows;
  private long[] used = new long[4];
  private long place;
  private long step;
  private long lastLine;

  SeriesBuffer(int capacity) {
    rows = new PackedNumbers(new byte[capacity]);
  }

  int size() {
    return rows.size();
  }

  void add(int series, int slot, long[][] numbers, int row, long line) {
    if (series >> 6 >= used.length) {
      used = Arrays.copyOf(used, 2 * (series >> 6));
    }
    used[series >> 6] |= 1L << series;
    long next = (long) series << SLOT_BITS | slot | (line == 0 ? 0 : HAS_LINE);
    rows.write(next - place - step, numbers[0][row]);
    step = next - place;
    place = next;
    for (int n = 1; n < numbers.length; n++) {
      rows.write(0, numbers[n][row]);
    }
    if (line != 0) {
      rows.write(0, line - lastLine - 1);
      lastLine = line;
    }
  }

  /** Empties the buffer into a chunk. */
  Chunk seal(int epochDay, Chunk.Kind kind, String table, String file, SeriesKeys keys) {
    ByteArrayOutputStream names = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(names)) {
      keys.write(BitSet.valueOf(used), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Arrays.fill(used, 0);
    place = 0;
    step = 0;
    lastLine = 0;
    return new Chunk(epochDay, kind, table, file, names.toByteArray(), rows.take());
  }
}
