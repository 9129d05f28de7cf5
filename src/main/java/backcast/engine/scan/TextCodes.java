package backcast.engine.scan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.unsafe.types.UTF8String;

/** Gives each value of one text column a number, asking only once for each. */
final class TextCodes {
  static final int EMPTY = -1;
  private static final int UNSEEN = -2;

  private final ToIntFunction<String> code;
  private final Map<UTF8String, Integer> known = new HashMap<>();
  private int[] byDictionaryId = new int[1024];

  TextCodes(ToIntFunction<String> code) {
    this.code = code;
  }

  void read(ColumnVector column, int rows, int[] out) {
    int[] ids = SparkInternals.dictionaryIds(column, rows);
    if (ids == null) {
      for (int i = 0; i < rows; i++) {
        out[i] = column.isNullAt(i) ? EMPTY : code(column.getUTF8String(i));
      }
      return;
    }
    // The dictionary may change between batches.
    Arrays.fill(byDictionaryId, UNSEEN);
    for (int i = 0; i < rows; i++) {
      int id = ids[i];
      if (id >= byDictionaryId.length) {
        int size = byDictionaryId.length;
        byDictionaryId = Arrays.copyOf(byDictionaryId, 2 * id);
        Arrays.fill(byDictionaryId, size, byDictionaryId.length, UNSEEN);
      }
      if (byDictionaryId[id] == UNSEEN) {
        byDictionaryId[id] = code(column.getUTF8String(i));
      }
      out[i] = byDictionaryId[id];
    }
  }

  private int code(UTF8String text) {
    Integer found = known.get(text);
    if (found == null) {
      found = code.applyAsInt(text.toString());
      known.put(text.copy(), found);
    }
    return found;
  }
}
