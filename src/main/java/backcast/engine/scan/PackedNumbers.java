package backcast.engine.scan;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Pairs of longs in few bytes: one byte for the two lengths, then each number without its leading
 * zeros. Every access is a whole word, so neither direction branches on a value.
 */
final class PackedNumbers {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int LARGEST_PAIR = 1 + 2 * Long.BYTES;
  private static final long[] MASKS = new long[16];

  static {
    Arrays.setAll(MASKS, bytes -> bytes >= Long.BYTES ? -1 : (1L << (Byte.SIZE * bytes)) - 1);
  }

  private byte[] bytes;
  private int position;
  private long second;

  /** Writes to, or reads from, the start of the array. */
  PackedNumbers(byte[] bytes) {
    this.bytes = bytes;
  }

  int size() {
    return position;
  }

  void write(long first, long second) {
    if (position + LARGEST_PAIR > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length + LARGEST_PAIR);
    }
    long a = (first << 1) ^ (first >> 63);
    long b = (second << 1) ^ (second >> 63);
    int aLength = length(a);
    int bLength = length(b);
    bytes[position] = (byte) ((aLength << 4) | bLength);
    WORD.set(bytes, position + 1, a);
    WORD.set(bytes, position + 1 + aLength, b);
    position += 1 + aLength + bLength;
  }

  /** What was written, with room for a whole word to be read at its end. Writing starts again. */
  byte[] take() {
    byte[] taken = Arrays.copyOf(bytes, position + Long.BYTES);
    position = 0;
    return taken;
  }

  boolean hasNext() {
    return position < bytes.length - Long.BYTES;
  }

  /** Moves to the next pair and returns its first number. */
  long next() {
    int lengths = bytes[position];
    int aLength = (lengths >> 4) & 15;
    int bLength = lengths & 15;
    long a = (long) WORD.get(bytes, position + 1) & MASKS[aLength];
    long b = (long) WORD.get(bytes, position + 1 + aLength) & MASKS[bLength];
    position += 1 + aLength + bLength;
    second = (b >>> 1) ^ -(b & 1);
    return (a >>> 1) ^ -(a & 1);
  }

  long second() {
    return second;
  }

  private static int length(long value) {
    return (Long.SIZE + 7 - Long.numberOfLeadingZeros(value)) >> 3;
  }
}
