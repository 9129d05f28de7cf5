package backcast.engine.scan;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.InputFileBlockHolder;
import org.apache.spark.rdd.ShuffledRDD;
import org.apache.spark.serializer.DeserializationStream;
import org.apache.spark.serializer.SerializationStream;
import org.apache.spark.serializer.Serializer;
import org.apache.spark.serializer.SerializerInstance;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.execution.FileSourceScanExec;
import org.apache.spark.sql.execution.FilterExec;
import org.apache.spark.sql.execution.ProjectExec;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.datasources.DataSource;
import org.apache.spark.sql.execution.vectorized.WritableColumnVector;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;
import scala.reflect.ClassTag;

/** Every use of Spark beyond its stable API. A Spark upgrade is checked here first. */
final class SparkInternals {
  /** A reader's option. Paths are otherwise patterns, and no escape lets one hold a colon. */
  static final String GLOB_PATHS = DataSource.GLOB_PATHS_KEY();

  /** A frame's rows in columnar batches, and the order of their columns. */
  record Batches(JavaRDD<ColumnarBatch> rdd, List<String> columns) {}

  private SparkInternals() {}

  /**
   * The file reader's own batches, each from one file, or null unless the plan is a bare scan. A
   * filter on the named column only prunes files and row groups, and the caller must apply it.
   */
  static @Nullable Batches batches(Dataset<Row> frame, String column) {
    SparkPlan plan = frame.queryExecution().sparkPlan();
    if (plan instanceof ProjectExec project
        && project.projectList().forall(Attribute.class::isInstance)) {
      plan = project.child();
    }
    if (plan instanceof FilterExec filter
        && filter.references().nonEmpty()
        && filter.references().forall(used -> used.name().equals(column))) {
      plan = filter.child();
    }
    if (!(plan instanceof FileSourceScanExec
        && plan.supportsColumnar()
        && plan.subqueries().isEmpty()
        && plan.output().size() == frame.schema().size())) {
      return null;
    }
    return new Batches(plan.executeColumnar().toJavaRDD(), List.of(plan.schema().fieldNames()));
  }

  /** Each row's place in the column's dictionary; null when it has none, or has empty values. */
  static int @Nullable [] dictionaryIds(ColumnVector column, int rows) {
    return column instanceof WritableColumnVector vector
            && vector.hasDictionary()
            && !vector.hasNull()
        ? vector.getDictionaryIds().getInts(0, rows)
        : null;
  }

  /** The URI of the file that this task is reading. */
  static String currentFile() {
    return InputFileBlockHolder.getInputFilePath().toString();
  }

  /** Spark's guess, which is "huge" when it knows nothing. */
  static long estimatedBytes(Dataset<Row> frame) {
    BigInteger bytes = frame.queryExecution().optimizedPlan().stats().sizeInBytes().bigInteger();
    return bytes.bitLength() > 42 ? 1L << 28 : bytes.longValue();
  }

  /** Days of one group reach one partition, in date order. Chunks travel as their own bytes. */
  static JavaRDD<Chunk> shuffleByDay(
      JavaRDD<Chunk> chunks, int partitions, IntUnaryOperator group) {
    JavaPairRDD<Integer, Chunk> sorted =
        chunks
            .keyBy(chunk -> chunk.epochDay)
            .repartitionAndSortWithinPartitions(new ByGroup(partitions, group));
    ((ShuffledRDD<?, ?, ?>) sorted.rdd()).setSerializer(new ChunkSerializer());
    return sorted.map(Tuple2::_2);
  }

  private static final class ByGroup extends Partitioner {
    private static final long serialVersionUID = 1;
    private final int partitions;
    private final IntUnaryOperator group;

    ByGroup(int partitions, IntUnaryOperator group) {
      this.partitions = partitions;
      this.group = group;
    }

    @Override
    public int numPartitions() {
      return partitions;
    }

    @Override
    public int getPartition(Object day) {
      return Math.floorMod(group.applyAsInt((Integer) day), partitions);
    }
  }

  /** Spark's own serializers take a block that is cut short for one that has ended. */
  private static final class ChunkSerializer extends Serializer implements Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public SerializerInstance newInstance() {
      return new SerializerInstance() {
        @Override
        public SerializationStream serializeStream(OutputStream out) {
          return new ChunksOut(new DataOutputStream(out));
        }

        @Override
        public DeserializationStream deserializeStream(InputStream in) {
          return new ChunksIn(new DataInputStream(in));
        }

        @Override
        public <T> ByteBuffer serialize(T value, ClassTag<T> type) {
          throw new UnsupportedOperationException("A shuffle uses streams only");
        }

        @Override
        public <T> T deserialize(ByteBuffer bytes, ClassTag<T> type) {
          throw new UnsupportedOperationException("A shuffle uses streams only");
        }

        @Override
        public <T> T deserialize(ByteBuffer bytes, ClassLoader loader, ClassTag<T> type) {
          return deserialize(bytes, type);
        }
      };
    }
  }

  /** Spark tells a lost block from the end of a stream by its IOException, so none is wrapped. */
  private interface Io<T> {
    T run() throws IOException;

    static <T> T unwrapped(Io<T> io) {
      try {
        return io.run();
      } catch (IOException e) {
        return ExceptionUtils.rethrow(e);
      }
    }
  }

  private static final class ChunksOut extends SerializationStream {
    private final DataOutputStream out;

    ChunksOut(DataOutputStream out) {
      this.out = out;
    }

    @Override
    public <T> SerializationStream writeObject(T value, ClassTag<T> type) {
      return Io.unwrapped(
          () -> {
            if (value instanceof Chunk chunk) {
              chunk.writeTo(out);
            } else {
              out.writeInt((Integer) value);
            }
            return this;
          });
    }

    @Override
    public void flush() {
      Io.unwrapped(
          () -> {
            out.flush();
            return this;
          });
    }

    @Override
    public void close() {
      Io.unwrapped(
          () -> {
            out.close();
            return this;
          });
    }
  }

  private static final class ChunksIn extends DeserializationStream {
    private final DataInputStream in;
    private boolean atKey = true;

    ChunksIn(DataInputStream in) {
      this.in = in;
    }

    @Override
    @SuppressWarnings("unchecked") // Keys and chunks alternate.
    public <T> T readObject(ClassTag<T> type) {
      Object value = Io.<Object>unwrapped(() -> atKey ? in.readInt() : wholeChunk());
      atKey = !atKey;
      return (T) value;
    }

    /** Spark would take an EOFException for the end of the stream, and the rows would be lost. */
    private Object wholeChunk() throws IOException {
      try {
        return Chunk.readFrom(in);
      } catch (EOFException e) {
        throw new IOException("A shuffle block ended inside a chunk", e);
      }
    }

    @Override
    public void close() {
      Io.unwrapped(
          () -> {
            in.close();
            return this;
          });
    }
  }
}
