package backcast.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.model.Refusal;
import backcast.testing.Cli;
import backcast.testing.Spark;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationJobTest {
  @TempDir Path temp;

  @Test
  void publicLoadIsSharedOutAndTheResultValidates() throws IOException {
    StringBuilder load = new StringBuilder("operating_day,operating_hour,zone,mw\n");
    for (int hour = 1; hour <= 25; hour++) {
      load.append("2006-10-29,").append(hour).append(",COAST,1000.000001\n");
      load.append("2006-10-29,").append(hour).append(",EAST,500\n");
    }
    Path source = Files.createDirectory(temp.resolve("public"));
    Files.writeString(source.resolve("zone_load.csv"), load);
    Path into = temp.resolve("a market");

    assertThat(simulate(into, source, null))
        .contains("2006-10-29 to 2006-10-29", "Zones: COAST, EAST")
        .containsSubsequence("From the public data", "zone_load", "Invented", "energy_prices");
    assertThat(into.resolve("_simulated.json"))
        .content()
        .contains("\"public\" : [ \"zone_load\" ]");
    BigDecimal metered =
        Spark.session()
            .read()
            .parquet(into.resolve("metered_load").toString())
            .selectExpr("sum(mwh)")
            .first()
            .getDecimal(0);
    assertThat(metered).isEqualByComparingTo("37500.000025");
    Cli.succeed("validate", "--input", into);
  }

  @Test
  void replacesAnEarlierSimulationWholeUnlessItWasChanged() throws IOException {
    Path into = temp.resolve("market");
    simulate(into, null, "2006-07");
    Path notes = Files.writeString(into.resolve("notes.txt"), "mine");
    simulate(into, null, "2006-08");
    assertThat(into.resolve("metered_load").toFile().list()).containsExactly("2006-08.parquet");
    assertThat(into).isDirectoryNotContaining("glob:**_simulating");
    assertThat(notes).hasContent("mine");

    Path added = Files.writeString(into.resolve("resources/mine.csv"), "my units");
    assertThatThrownBy(() -> simulate(into, null, "2006-07"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("have changed since: resources.");
    assertThat(added).exists();
    assertThatThrownBy(() -> simulate(temp.resolve("other"), into, null))
        .hasMessageContaining("is itself simulated");
  }

  @Test
  void refusesToTouchTablesOfTheUsersOwn() throws IOException {
    Path own = Files.writeString(temp.resolve("zone_load.csv"), "real");
    assertThatThrownBy(() -> simulate(temp, null, "2006-07"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("did not write, or that have changed since: zone_load.csv");
    assertThatThrownBy(() -> simulate(temp, temp.resolve("."), null))
        .hasMessageContaining("--into and --public are the same folder");
    assertThatThrownBy(() -> simulate(own, null, null)).hasMessageContaining("it is a file");
    assertThat(temp.toFile().list()).containsExactly("zone_load.csv");
    assertThat(own).hasContent("real");
  }

  @Test
  void refusesPublicDataThatIsAbsentOrWrong() throws IOException {
    Path source = Files.createDirectory(temp.resolve("public"));
    Path into = temp.resolve("market");
    assertThatThrownBy(() -> simulate(into, source, null)).hasMessageContaining("has no rows of");
    Files.writeString(
        source.resolve("fuel_prices.csv"), "price_date,price\n2006-07-03,6\n2006-07-03,7\n");
    assertThatThrownBy(() -> simulate(into, source, null)).hasMessageContaining("appears twice");
    assertThatThrownBy(() -> new SimulationJob("market", null, null, null, 0, 1, null, null))
        .hasMessageContaining("--qses must be from 1");
    assertThat(into).doesNotExist();
  }

  private static String simulate(Path into, Path source, String month) {
    YearMonth only = month == null ? null : YearMonth.parse(month);
    return new SimulationJob(
            into.toString(),
            source == null ? null : source.toString(),
            only,
            only,
            3,
            1,
            null,
            null)
        .run(Spark.session());
  }
}
