package backcast.simulation;

import java.util.List;
import java.util.Locale;
import java.util.SortedMap;

/** What {@code simulate} tells the user when it is done. */
final class SimulationSummary {
  private SimulationSummary() {}

  static String text(
      Simulation simulation,
      Provenance provenance,
      SortedMap<String, Long> rows,
      List<String> warnings,
      String into) {
    InventedMarket market = simulation.market();
    StringBuilder text = new StringBuilder();
    text.append(
        String.format(
            Locale.US,
            "Simulated %s to %s with seed %d, into %s%n  QSEs: %,d   Units: %,d   Zones: %s%n%n",
            simulation.span().first(),
            simulation.span().last(),
            simulation.seed(),
            into,
            market.qses().size(),
            market.fleet().size() + market.constraints().size(),
            String.join(", ", market.zones().stream().map(InventedZone::name).toList())));
    rows.forEach(
        (table, count) ->
            text.append(String.format(Locale.US, "  %-22s %,13d rows%n", table, count)));
    list(text, "From the public data", provenance.taken());
    list(text, "Invented", provenance.invented());
    list(text, "Not used", provenance.unused());
    list(text, "Warnings", warnings);
    if (simulation.bids() != null) {
      list(text, "Next", List.of("The market has bids and no awards: clear it with procure."));
    }
    return text.append(
            String.format(
                Locale.US, "%nResults from this input say nothing about any real QSE or unit.%n"))
        .toString();
  }

  private static void list(StringBuilder text, String title, List<String> items) {
    if (!items.isEmpty()) {
      text.append(String.format(Locale.US, "%n%s:%n", title));
      items.forEach(item -> text.append(String.format(Locale.US, "  %s%n", item)));
    }
  }
}
