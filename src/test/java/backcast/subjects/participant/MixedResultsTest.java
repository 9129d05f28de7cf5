package backcast.subjects.participant;

import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.subjects.capacity.CapacityTables.RPRS_PRICES;
import static backcast.subjects.capacity.CapacityTables.SCHEDULED_LOAD;
import static backcast.subjects.capacity.MarketTotals.MARKET_TOTALS;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.study.Published;
import backcast.testing.Cli;
import backcast.testing.Rows;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * In an hour of July and of August, A is 40 MW short at $10, and A and B have equal loads. Under
 * zonal A pays 400 and each gets 200 back; under prr674 neither pays. August is then settled again
 * under zonal from A's data alone.
 */
class MixedResultsTest {
  private static final String AUGUST = "2006-08-15";

  @TempDir static Path results;

  @BeforeAll
  static void settle() throws IOException {
    Rows whole = new Rows();
    for (String day : new String[] {"2006-07-18", AUGUST}) {
      ofA(whole, day)
          .hour(METERED_LOAD, day, 17, "B,NORTH,30")
          .hour(SCHEDULED_LOAD, day, 17, "DA,B,NORTH,30");
    }
    Rows own = ofA(new Rows(), AUGUST).add(MARKET_TOTALS, AUGUST + ",17,zonal,240,0,0,,400");
    new Published(results)
        .settle(whole.list(), Published.rules("zonal,prr666,prr674,units-only"))
        .settle(own.list(), Published.rules("zonal"));
  }

  private static Rows ofA(Rows rows, String day) {
    return rows.hour(METERED_LOAD, day, 17, "A,NORTH,30")
        .hour(SCHEDULED_LOAD, day, 17, "DA,A,NORTH,20")
        .add(RPRS_PRICES, day + ",17,DA,NORTH,10");
  }

  private static JsonNode compare(String base, String with, String from) throws IOException {
    return Published.json(
        Cli.succeed(
            "compare",
            "--results",
            results,
            "--base",
            base,
            "--with",
            with,
            "--from",
            from,
            "--json"));
  }

  @Test
  void aQseThatOnlyTheWholeMarketHasIsLeftOut() throws IOException {
    JsonNode august = compare("zonal", "prr674", "2006-08");
    assertThat(august.at("/total/qses").fieldNames()).toIterable().containsExactly("A");
    assertThat(august.at("/total/all_qses/total_charge/change").decimalValue())
        .isEqualByComparingTo("-200");
    assertThat(august.at("/total/all_qses").has("ancillary_net")).isFalse();
    JsonNode shared = compare("zonal", "prr666", "2006-08");
    assertThat(shared.at("/total/qses").fieldNames()).toIterable().containsExactly("A");
    assertThat(shared.get("notes").toString())
        .contains("Left out: B in 2006-08")
        .doesNotContain("mix the two");
  }

  @Test
  void monthsOfBothKindsAreNoted(@TempDir Path folder) {
    assertThat(
            Cli.succeed("report", "--results", results, "--html", folder.resolve("page.html"))
                .out())
        .contains("The figures for 2006-08 are one participant's", "Left out: rule set prr674");
  }

  @Test
  void rulesThatChargeNobodyMeasureNobody(@TempDir Path folder) throws IOException {
    JsonNode found = compare("prr666", "units-only", "2006-07");
    assertThat(found.at("/total/all_qses").fieldNames())
        .toIterable()
        .contains("total_charge", "payments")
        .doesNotContain("short_mwh", "caused_cost");
    assertThat(found.toString()).doesNotContain("UNDER_SCHEDULING");
    Path page = folder.resolve("page.html");
    Cli.succeed(
        "report",
        "--results",
        results,
        "--base",
        "prr666",
        "--with",
        "units-only",
        "--html",
        page,
        "--xlsx",
        folder.resolve("book.xlsx"));
    assertThat(page)
        .content()
        .contains("as not settled: short_mwh")
        .doesNotContain("Charged against caused");
  }
}
