package backcast.subjects.services;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.model.tables.InputTables.RESOURCES;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_BIDS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_CALLS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_DEFAULTS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_MARKETS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_OBLIGATIONS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_SELF_ARRANGED;
import static backcast.subjects.oome.OomeTables.OOME_INSTRUCTIONS;

import backcast.model.tables.Table;
import backcast.subjects.ancillary.AncillarySubject;
import backcast.subjects.ancillary.AncillaryTables.Ancillary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded random days of services. */
public final class RandomServices {
  static final List<String> QSES = List.of("A", "B", "C", "D");

  private RandomServices() {}

  record Line(Table table, String values) {}

  private static BigDecimal amount(SplittableRandom random, int limit) {
    return BigDecimal.valueOf(1 + random.nextLong(limit * 1_000_000L), 6);
  }

  /** Hour 1, with ties, links, shortfalls, a later market, a default and OOME. */
  static List<Line> invent(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Line> lines = new ArrayList<>();
    for (Ancillary service : Ancillary.values()) {
      lines.add(new Line(ANCILLARY_MARKETS, "1 AP " + service + " 2 ADDITIONAL 20"));
      lines.add(new Line(ANCILLARY_MARKETS, "1 DF " + service + " 1 DEFAULT"));
      for (String qse : QSES) {
        String key = " " + service + " " + qse + " ";
        lines.add(
            new Line(
                ANCILLARY_OBLIGATIONS, "1" + key + amount(random, 80) + " " + amount(random, 9)));
        lines.add(new Line(ANCILLARY_DEFAULTS, "1 DF" + key + amount(random, 9)));
        if (seed % 4 > 1) {
          lines.add(new Line(ANCILLARY_SELF_ARRANGED, "1 AP" + key + amount(random, 4)));
        }
        lines.add(new Line(ANCILLARY_CALLS, "1 AP" + key + amount(random, 2) + " 3.33"));
        for (String bid :
            List.of("DA" + key + "x", "DA" + key + "y", "AP" + key + "x", "DF" + key + "x")) {
          String price = random.nextInt(6) + ".37";
          String link = random.nextBoolean() ? "u" : "-";
          lines.add(
              new Line(
                  ANCILLARY_BIDS,
                  String.join(" ", "1", bid, "" + amount(random, 60), price, link)));
        }
      }
    }
    for (int j = 1; j <= 4; j++) {
      lines.add(new Line(ENERGY_PRICES, j + " NORTH " + amount(random, 40)));
      for (String qse : QSES) {
        String key = j + " " + qse + " ";
        String direction = random.nextBoolean() ? "UP " : "DOWN ";
        lines.add(new Line(METERED_LOAD, key + "NORTH " + amount(random, 99)));
        lines.add(new Line(METERED_GENERATION, key + amount(random, 40)));
        lines.add(new Line(OOME_INSTRUCTIONS, key + direction + amount(random, 15) + " 20"));
      }
    }
    QSES.forEach(q -> lines.add(new Line(RESOURCES, q + " - - " + q + " NORTH CLLIG 400 10")));
    return lines;
  }

  public static Paper day(int seed) {
    return day(seed, invent(seed));
  }

  static Paper day(int seed, List<Line> lines) {
    Paper day =
        new Paper()
            .under(List.of("zonal", "prr347", "prr505-submitted").get(seed % 3))
            .with(
                AncillarySubject.ANCILLARY_LINKS,
                seed % 5 < 2
                    ? AncillarySubject.LinkReach.LATER_MARKETS
                    : AncillarySubject.LinkReach.OWN_MARKET)
            .with(AncillarySubject.PRICE_SUBSTITUTION, seed % 2 == 0);
    lines.forEach(line -> day.rows(line.table(), line.values()));
    return day;
  }
}
