package backcast.files.importing.unpack;

import backcast.files.text.Header;
import backcast.files.text.TimeInDoubt;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.apache.arrow.vector.ipc.ReadChannel;
import org.apache.arrow.vector.ipc.message.MessageSerializer;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;

/** Which clock a Parquet column's timestamps are readings of. */
public enum ParquetClock {
  UTC,
  ZONELESS,
  UNSAID;

  /**
   * An INT64 timestamp says so itself. INT96 does not: Spark stores UTC in it, and pandas and Arrow
   * store either, so the notes that they leave in the footer decide, and then the column's name.
   */
  public static ParquetClock of(PrimitiveType column, Map<String, String> notes) {
    if (column.getLogicalTypeAnnotation() instanceof TimestampLogicalTypeAnnotation stamp) {
      return stamp.isAdjustedToUTC() ? UTC : ZONELESS;
    }
    if (column.getPrimitiveTypeName() != PrimitiveType.PrimitiveTypeName.INT96) {
      return UNSAID;
    }
    String name = Header.fold(column.getName());
    Set<ParquetClock> said = EnumSet.noneOf(ParquetClock.class);
    try {
      for (Map.Entry<String, String> note : notes.entrySet()) {
        switch (note.getKey()) {
          case "org.apache.spark.version", "org.apache.spark.sql.parquet.row.metadata" ->
              said.add(UTC);
          case "ARROW:schema" -> addArrows(note.getValue(), name, said);
          case "pandas" -> addPandas(note.getValue(), name, said);
          default -> {}
        }
      }
    } catch (IOException | RuntimeException unreadableNote) {
      said.clear();
    }
    // Arrow keeps Spark's notes in a file that it rewrites, and the two may then disagree.
    if (said.size() == 1) {
      return said.iterator().next();
    }
    return name.endsWith("utc") ? UTC : name.endsWith("local") ? ZONELESS : UNSAID;
  }

  /** The cell for a stored value, given as if it were UTC. */
  public Object cell(Instant stored) {
    return switch (this) {
      case UTC -> stored;
      case ZONELESS -> LocalDateTime.ofInstant(stored, ZoneOffset.UTC);
      case UNSAID -> new TimeInDoubt(stored);
    };
  }

  private static void addArrows(String note, String name, Set<ParquetClock> said)
      throws IOException {
    ByteArrayInputStream bytes = new ByteArrayInputStream(Base64.getDecoder().decode(note));
    try (ReadChannel in = new ReadChannel(Channels.newChannel(bytes))) {
      for (Field field : MessageSerializer.deserializeSchema(in).getFields()) {
        if (Header.fold(field.getName()).equals(name)
            && field.getType() instanceof ArrowType.Timestamp stamp) {
          String zone = stamp.getTimezone();
          said.add(zone == null || zone.isEmpty() ? ZONELESS : UTC);
        }
      }
    }
  }

  private static void addPandas(String note, String name, Set<ParquetClock> said)
      throws IOException {
    for (JsonNode column : new ObjectMapper().readTree(note).path("columns")) {
      if (Header.fold(column.path("name").asText()).equals(name)) {
        switch (column.path("pandas_type").asText()) {
          case "datetime" -> said.add(ZONELESS);
          case "datetimetz" -> said.add(UTC);
          default -> {}
        }
      }
    }
  }
}
