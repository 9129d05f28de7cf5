package backcast.files.lake;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import org.apache.commons.lang3.SerializationUtils;
import org.jspecify.annotations.Nullable;

/**
 * A value as Java-serialized bytes. It crosses a cluster whatever serializer Spark is set to use:
 * Kryo cannot take a record.
 */
public final class Parcel<T> implements Serializable {
  private static final long serialVersionUID = 1;
  private final byte[] bytes;
  private transient @Nullable T opened;

  public Parcel(byte[] bytes) {
    this.bytes = bytes;
  }

  /** The value must be serializable. */
  public static <T> Parcel<T> of(T value) {
    return new Parcel<>(SerializationUtils.serialize((Serializable) value));
  }

  public byte[] bytes() {
    return bytes;
  }

  /**
   * Read here, not by a library: under spark-submit, Spark's class loader cannot see our classes.
   */
  @SuppressWarnings("unchecked") // The bytes are those of a T.
  public synchronized T open() {
    if (opened == null) {
      try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
        opened = (T) in.readObject();
      } catch (IOException | ClassNotFoundException e) {
        throw new IllegalStateException(
            "The driver and executors must run the same backcast jar", e);
      }
    }
    return opened;
  }
}
