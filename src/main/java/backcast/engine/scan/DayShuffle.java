package backcast.engine.scan;

import backcast.model.Months;
import backcast.model.subject.Catalog;
import backcast.model.tables.Table;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.function.IntUnaryOperator;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.util.CollectionAccumulator;

/** Decides which task gets which days. */
record DayShuffle(JavaRDD<Chunk> scan, long bytes, Months months, int examples) {
  private static final long BYTES_PER_PARTITION = 32 << 20;
  private static final int MOST_PARTITIONS = 2400;

  /** Each part of a month writes its own files, so it must be worth them. */
  private static final long LEAST_BYTES_PER_PART = 1 << 20;

  private static final int MOST_PARTS = 16;

  private interface Grouping extends IntUnaryOperator, Serializable {}

  /** Days are asked for when each is slow, so they are spread finely. */
  Inputs.Shuffled byDay() {
    return shuffle(scan, partitions(8L * cores(), 31), day -> day, true);
  }

  Inputs.Shuffled byMonth() {
    return shuffle(scan, partitions(cores(), 1), day -> monthNumber(date(day)), false);
  }

  /** By month, or by runs of days where there are too few months for the cores. It may scan. */
  Inputs.Shuffled spread() {
    int asked = months.list().size();
    if (parts(asked) > 1) {
      return inParts(scan, asked);
    }
    if (parts(1) <= 1) {
      return byMonth();
    }
    // Only the scan can tell how many months there are. Asking for a partition that gets no day
    // runs it, and Spark keeps what it shuffled.
    CollectionAccumulator<Integer> seen = scan.context().collectionAccumulator();
    JavaRDD<Chunk> watched =
        scan.map(
            chunk -> {
              if (makesAMonth(chunk)) {
                seen.add(monthNumber(date(chunk.epochDay)));
              }
              return chunk;
            });
    int used = partitions(cores(), 1);
    Inputs.Shuffled whole = shuffle(watched, used + 1, day -> monthNumber(date(day)) % used, false);
    whole.chunks().collectPartitions(new int[] {used});
    int found = (int) Math.max(1, seen.value().stream().distinct().count());
    return parts(found) > 1 ? inParts(whole.chunks(), found) : whole;
  }

  private static boolean makesAMonth(Chunk chunk) {
    return chunk.kind == Chunk.Kind.OWN
        && !Catalog.input(chunk.table).orElseThrow().is(Table.Trait.BACKGROUND);
  }

  private int parts(int monthCount) {
    long useful = Math.min(cores(), bytes / LEAST_BYTES_PER_PART);
    return (int) Math.min(MOST_PARTS, useful / monthCount);
  }

  private Inputs.Shuffled inParts(JavaRDD<Chunk> chunks, int monthCount) {
    int parts = parts(monthCount);
    return shuffle(
        chunks,
        parts * monthCount,
        day -> {
          LocalDate date = date(day);
          return parts * monthNumber(date)
              + parts * (date.getDayOfMonth() - 1) / date.lengthOfMonth();
        },
        true);
  }

  private Inputs.Shuffled shuffle(
      JavaRDD<Chunk> chunks, int partitions, Grouping group, boolean splitsMonths) {
    return new Inputs.Shuffled(
        SparkInternals.shuffleByDay(chunks, partitions, group), months, examples, splitsMonths);
  }

  private int partitions(long least, long mostPerMonth) {
    long most = Math.min(MOST_PARTITIONS, months.list().size() * mostPerMonth);
    return (int) Math.min(Math.max(least, bytes / BYTES_PER_PARTITION), most);
  }

  private int cores() {
    return scan.context().defaultParallelism();
  }

  private static LocalDate date(int epochDay) {
    return LocalDate.ofEpochDay(epochDay);
  }

  private static int monthNumber(LocalDate day) {
    return 12 * day.getYear() + day.getMonthValue();
  }
}
