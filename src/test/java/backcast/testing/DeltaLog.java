package backcast.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Alters a Delta table as another program would, by writing its next log entry with no Spark. */
public final class DeltaLog {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Path table;
  private final List<JsonNode> actions = new ArrayList<>();
  private final ObjectNode metadata;
  private final ObjectNode schema;
  private final List<String> further = new ArrayList<>();
  private int next;

  public DeltaLog(Path table) throws IOException {
    this.table = table;
    for (; Files.exists(entry(next)); next++) {
      for (String line : Files.readAllLines(entry(next))) {
        actions.add(JSON.readTree(line));
      }
    }
    metadata = last("metaData");
    schema = (ObjectNode) JSON.readTree(metadata.get("schemaString").asText());
  }

  private Path entry(int version) {
    return table.resolve(String.format(Locale.ROOT, "_delta_log/%020d.json", version));
  }

  /** The latest action of a kind, such as "add". */
  public ObjectNode last(String kind) {
    return (ObjectNode)
        actions.stream().filter(action -> action.has(kind)).reduce((a, b) -> b).get().get(kind);
  }

  public ArrayNode fields() {
    return (ArrayNode) schema.get("fields");
  }

  public ObjectNode field(String name) {
    for (JsonNode field : fields()) {
      if (field.get("name").asText().equals(name)) {
        return (ObjectNode) field;
      }
    }
    throw new IllegalArgumentException(name);
  }

  public DeltaLog set(String property, String value) {
    metadata.withObjectProperty("configuration").put(property, value);
    return this;
  }

  public DeltaLog writerFeature(String name) {
    ObjectNode protocol = JSON.createObjectNode();
    protocol.put("minReaderVersion", 1).put("minWriterVersion", 7);
    protocol.putArray("writerFeatures").add(name);
    return with("protocol", protocol);
  }

  public DeltaLog readerFeature(String name) {
    ObjectNode protocol = JSON.createObjectNode();
    protocol.put("minReaderVersion", 3).put("minWriterVersion", 7);
    protocol.putArray("readerFeatures").add(name);
    protocol.putArray("writerFeatures").add(name);
    return with("protocol", protocol);
  }

  /** Turns column mapping on, as renaming or dropping a column needs. */
  public DeltaLog mapColumns() {
    int id = 0;
    for (JsonNode field : fields()) {
      field
          .withObjectProperty("metadata")
          .put("delta.columnMapping.id", ++id)
          .put("delta.columnMapping.physicalName", field.get("name").asText());
    }
    return readerFeature("columnMapping")
        .set("delta.columnMapping.mode", "name")
        .set("delta.columnMapping.maxColumnId", "99");
  }

  public DeltaLog with(String kind, JsonNode action) {
    further.add(JSON.createObjectNode().set(kind, action).toString());
    return this;
  }

  public void commit() throws IOException {
    with("metaData", metadata.put("schemaString", schema.toString()));
    Files.write(entry(next), further);
  }
}
