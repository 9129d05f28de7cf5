package backcast.engine.scan;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;

/** Numbers the series that one task meets, through a tree with a level for each key column. */
final class SeriesKeys {
  private final Level[] levels;

  SeriesKeys(int names) {
    levels = new Level[names];
    Arrays.setAll(levels, level -> new Level());
  }

  Level level(int level) {
    return levels[level];
  }

  int count() {
    return levels.length == 0 ? 1 : levels[levels.length - 1].count;
  }

  /** One key column: its names, and the node that each leads to from a node of the level above. */
  static final class Level {
    private static final int[] NONE = {};
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> nameIds = new HashMap<>();
    private int[][] children = {};
    private int[] parentOf = new int[16];
    private int[] nameOf = new int[16];
    private int count;

    int nameId(String name) {
      return nameIds.computeIfAbsent(
          name,
          absent -> {
            names.add(name);
            return names.size() - 1;
          });
    }

    /** Moves each row's node down one level. A negative node or name stays negative. */
    void descend(int[] nodes, int[] nameIds, int rows) {
      for (int i = 0; i < rows; i++) {
        nodes[i] = (nodes[i] | nameIds[i]) < 0 ? -1 : child(nodes[i], nameIds[i]);
      }
    }

    int child(int parent, int name) {
      int[] row = parent < children.length ? children[parent] : NONE;
      // Stored plus one, so that a new array means "none".
      return name < row.length && row[name] != 0 ? row[name] - 1 : addChild(parent, name);
    }

    private int addChild(int parent, int name) {
      if (parent >= children.length) {
        int size = children.length;
        children = Arrays.copyOf(children, 2 * parent + 1);
        Arrays.fill(children, size, children.length, NONE);
      }
      if (name >= children[parent].length) {
        children[parent] = Arrays.copyOf(children[parent], Math.max(name + name / 2 + 1, 8));
      }
      if (count == parentOf.length) {
        parentOf = Arrays.copyOf(parentOf, 2 * count);
        nameOf = Arrays.copyOf(nameOf, 2 * count);
      }
      parentOf[count] = parent;
      nameOf[count] = name;
      children[parent][name] = ++count;
      return count - 1;
    }
  }

  /** Writes the names of these series, each name once. */
  void write(BitSet used, DataOutput out) throws IOException {
    int[] nodes = used.stream().toArray();
    writeAll(nodes, out);
    for (int at = levels.length - 1; at >= 0; at--) {
      Level level = levels[at];
      int[] position = new int[level.names.size()];
      int[] names = new int[nodes.length];
      List<String> listed = new ArrayList<>();
      for (int i = 0; i < nodes.length; i++) {
        int name = level.nameOf[nodes[i]];
        if (position[name] == 0) {
          listed.add(level.names.get(name));
          position[name] = listed.size();
        }
        names[i] = position[name] - 1;
        nodes[i] = level.parentOf[nodes[i]];
      }
      out.writeInt(listed.size());
      for (String name : listed) {
        out.writeUTF(name);
      }
      writeAll(names, out);
    }
  }

  /** What reading does with each distinct name of a key column. */
  interface NameReader {
    String accept(int level, String name);
  }

  /** Reads what {@link #write} wrote: each series' names and number, highest number first. */
  static void read(DataInput in, int levels, NameReader reader, ObjIntConsumer<List<String>> series)
      throws IOException {
    int[] numbers = readAll(in);
    String[][] keys = new String[numbers.length][levels];
    for (int at = levels - 1; at >= 0; at--) {
      String[] listed = new String[in.readInt()];
      for (int i = 0; i < listed.length; i++) {
        listed[i] = reader.accept(at, in.readUTF());
      }
      int[] names = readAll(in);
      for (int i = 0; i < names.length; i++) {
        keys[i][at] = listed[names[i]];
      }
    }
    for (int i = numbers.length - 1; i >= 0; i--) {
      series.accept(List.of(keys[i]), numbers[i]);
    }
  }

  private static void writeAll(int[] values, DataOutput out) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length);
    bytes.asIntBuffer().put(values);
    out.writeInt(values.length);
    out.write(bytes.array());
  }

  private static int[] readAll(DataInput in) throws IOException {
    int[] values = new int[in.readInt()];
    byte[] bytes = new byte[Integer.BYTES * values.length];
    in.readFully(bytes);
    ByteBuffer.wrap(bytes).asIntBuffer().get(values);
    return values;
  }
}
