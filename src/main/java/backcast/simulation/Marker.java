package backcast.simulation;

import backcast.engine.scan.Inputs;
import backcast.simulation.Qse.Habit;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The file that marks an input folder as simulated, and says how it was made. */
final class Marker {
  static final String FILE = Inputs.SIMULATED_MARKER;
  private static final String TABLE_BYTES = "table_bytes";
  private static final ObjectMapper JSON = new ObjectMapper();

  private Marker() {}

  /** The tables' sizes let a later simulation tell that it would replace only its own kind. */
  static String text(Simulation simulation, Provenance provenance, Map<String, Long> tableBytes) {
    ObjectNode root = JSON.createObjectNode();
    root.put("seed", simulation.seed());
    root.put("qses", simulation.market().qses().size());
    if (simulation.bids() != null) {
      root.put("bidding_units", simulation.market().fleet().size());
    }
    if (simulation.nodal() != null) {
      root.put("nodal_units", simulation.market().fleet().size());
    }
    root.put("first_day", simulation.span().first().toString());
    root.put("last_day", simulation.span().last().toString());
    provenance.taken().forEach(root.putArray("public")::add);
    provenance.invented().forEach(root.putArray("invented")::add);
    ObjectNode habits = root.putObject("habits");
    for (Habit habit : Habit.values()) {
      ArrayNode names = habits.putArray(habit.name().toLowerCase(Locale.ROOT));
      simulation.market().qses().stream()
          .filter(qse -> qse.habit() == habit)
          .forEach(qse -> names.add(qse.name()));
    }
    if (!tableBytes.isEmpty()) {
      new TreeMap<>(tableBytes).forEach(root.putObject(TABLE_BYTES)::put);
    }
    try {
      DefaultPrettyPrinter printer =
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
      return JSON.writer(printer).writeValueAsString(root) + "\n";
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Empty for a damaged marker, which then vouches for no table. */
  static Map<String, Long> tableBytes(String text) {
    Map<String, Long> sizes = new TreeMap<>();
    try {
      JSON.readTree(text)
          .path(TABLE_BYTES)
          .properties()
          .forEach(table -> sizes.put(table.getKey(), table.getValue().asLong(-1)));
      return sizes;
    } catch (JsonProcessingException e) {
      return Map.of();
    }
  }
}
