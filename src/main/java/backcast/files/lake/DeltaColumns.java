package backcast.files.lake;

import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.Refusal;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import io.delta.kernel.Snapshot;
import io.delta.kernel.data.Row;
import io.delta.kernel.types.BooleanType;
import io.delta.kernel.types.DataType;
import io.delta.kernel.types.DateType;
import io.delta.kernel.types.DecimalType;
import io.delta.kernel.types.IntegerType;
import io.delta.kernel.types.LongType;
import io.delta.kernel.types.StringType;
import io.delta.kernel.types.StructField;
import io.delta.kernel.types.StructType;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's declared columns are in a stored schema that a user may have altered. A column is
 * known by its name in the data files, which renaming it does not change.
 */
final class DeltaColumns {
  private static final String NAME_IN_FILES = "delta.columnMapping.physicalName";
  private static final int PRECISION = 18;

  private final Table table;
  private final String subject;
  private final List<StructField> fields;
  private final boolean mapped;
  private final int[] positions;

  /**
   * Refuses a schema that does not hold every declared column.
   *
   * @param subject the stored table, as a message begins
   */
  DeltaColumns(Table table, List<String> partitionedBy, Snapshot snapshot, String subject) {
    this.table = table;
    this.subject = subject;
    fields = snapshot.getSchema().fields();
    String mapping = snapshot.getTableProperties().getOrDefault("delta.columnMapping.mode", "none");
    if (mapping.equalsIgnoreCase("id")) {
      throw altered("has column mapping by id");
    }
    mapped = mapping.equalsIgnoreCase("name");
    positions = table.columns().stream().mapToInt(this::find).toArray();
    List<String> partitions = snapshot.getPartitionColumnNames();
    Set<String> inFiles =
        fields.stream()
            .filter(field -> partitions.contains(field.getName()))
            .map(this::nameInFiles)
            .collect(Collectors.toSet());
    if (!inFiles.equals(Set.copyOf(partitionedBy))) {
      throw altered("is partitioned by " + partitions + ", not " + partitionedBy);
    }
  }

  /** Every column is nullable, so that a later release can let one be empty. */
  static StructType schemaOf(Table table) {
    StructType schema = new StructType();
    for (Column column : table.columns()) {
      schema = schema.add(column.name(), typeOf(column), true);
    }
    return schema;
  }

  private static DataType typeOf(Column column) {
    return switch (column.type()) {
      case DATE -> DateType.DATE;
      case INTERVAL, HOUR, COUNT -> IntegerType.INTEGER;
      case TEXT -> StringType.STRING;
      case NUMBER -> new DecimalType(PRECISION, Micros.SCALE);
      case MONEY -> new DecimalType(PRECISION, Cents.SCALE);
      case FLAG -> BooleanType.BOOLEAN;
    };
  }

  private String nameInFiles(StructField field) {
    return mapped && field.getMetadata().get(NAME_IN_FILES) instanceof String name
        ? name
        : field.getName();
  }

  private int find(Column column) {
    int position = fields.stream().map(this::nameInFiles).toList().indexOf(column.name());
    int namesake = fields.stream().map(StructField::getName).toList().indexOf(column.name());
    if (namesake >= 0 && namesake != position) {
      throw altered("has a column " + column.name() + " that is not the one backcast made");
    }
    if (position < 0) {
      throw altered("has no column " + column.name());
    }
    DataType declared = typeOf(column);
    DataType stored = fields.get(position).getDataType();
    // Type widening has readers convert the narrower values, in new files as in old.
    boolean widened =
        !fields.get(position).getTypeChanges().isEmpty()
            && ((declared instanceof IntegerType && stored instanceof LongType)
                || (declared instanceof DecimalType narrow
                    && stored instanceof DecimalType wide
                    && wide.getScale() >= narrow.getScale()
                    && wide.getPrecision() - wide.getScale() >= PRECISION - narrow.getScale()));
    if (!stored.equals(declared) && !widened) {
      throw altered("has the column " + column.name() + " as " + stored + ", not " + declared);
    }
    return position;
  }

  /** New rows leave a user's own columns empty, and may leave an optional one so. */
  void requireWritable() {
    for (StructField field : fields) {
      String name = nameInFiles(field);
      if (!field.isNullable()
          && (!table.has(name) || table.columns().get(table.indexOf(name)).optional())) {
        throw altered("has NOT NULL on the column " + field.getName());
      }
    }
  }

  TableRow row(Row stored) {
    @Nullable Object[] values = new Object[positions.length];
    for (int i = 0; i < values.length; i++) {
      Column column = table.columns().get(i);
      if (!stored.isNullAt(positions[i])) {
        values[i] = value(stored, positions[i], column);
      } else if (!column.optional()) {
        throw altered("has a row with no " + column.name());
      }
    }
    return TableRow.of(table, values);
  }

  private Object value(Row row, int at, Column column) {
    try {
      return switch (column.type()) {
        case DATE -> LocalDate.ofEpochDay(row.getInt(at));
        case INTERVAL, HOUR, COUNT ->
            fields.get(at).getDataType() instanceof LongType
                ? Math.toIntExact(row.getLong(at))
                : row.getInt(at);
        case TEXT -> row.getString(at);
        case NUMBER -> row.getDecimal(at).setScale(Micros.SCALE);
        case MONEY -> row.getDecimal(at).setScale(Cents.SCALE);
        case FLAG -> row.getBoolean(at);
      };
    } catch (ArithmeticException e) {
      throw altered("has a value of " + column.name() + " that does not fit " + typeOf(column));
    }
  }

  private Refusal altered(String how) {
    return DeltaFiles.altered(subject, how);
  }
}
