package backcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.testing.Cli;
import backcast.testing.Spark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Hour 17 of 2006-07-18 is 250 MW short, 60 of them from under-scheduling. A bids 100 MW at $5, and
 * O has 100 MW with no bid. The input also has an award of its own on that day, and an instruction
 * in August.
 */
class ProcureCommandTest {
  @TempDir Path temp;
  private Path market;

  @BeforeEach
  void writeMarket() throws IOException {
    market = Files.createDirectory(temp.resolve("my market"));
    write(
        "resources",
        "resource,qse,zone,category,max_mw,low_limit_mw",
        "A,GEN,NORTH,SCLE90,100,20",
        "O,GEN,NORTH,SCLE90,100,20");
    write("fuel_prices", "price_date,price", "2006-07-18,10", "2006-08-01,10");
    write(
        "zone_plans",
        "operating_day,operating_hour,zone,forecast_mw,planned_mw",
        "2006-07-18,17,NORTH,1000,750");
    write(
        "rprs_bids",
        "operating_day,resource,first_hour,last_hour,mw,hourly_bid",
        "2006-07-18,A,1,24,100,5");
    write(
        "offline_resources",
        "operating_day,resource,first_hour,last_hour,mw",
        "2006-07-18,O,1,24,100");
    write(
        "rprs_awards",
        "operating_day,operating_hour,resource,market,purpose,mw",
        "2006-07-18,3,O,DA,CAPACITY,9");
    write(
        "oomc_instructions",
        "operating_day,resource,first_hour,last_hour,purpose,mw,was_online",
        "2006-08-01,O,17,17,CAPACITY,100,true");
    writeHour17("metered_load", "qse,zone,mwh", "Q,NORTH,250");
    writeHour17("scheduled_load", "market,qse,zone,mwh", "DA,Q,NORTH,235");
    writeHour17("energy_prices", "zone,mcpe", "NORTH,50");
    writeHour17("metered_generation", "resource,mwh", "O,1");
  }

  @Test
  void runSettlesWhatProcureWroteWithTheOtherDaysAsTheyWere() throws IOException {
    Path bought = temp.resolve("bought");
    write("commitment_limits", "resource,min_up_hours", "TYPO,4");
    assertThat(procure("--input", market, "--into", bought, "--to", "2006-07"))
        .contains(
            "Cleared 1 day, 2006-07-18 to 2006-07-18, under the 2006 text.",
            "UNCOVERED",
            "Warning: commitment_limits: TYPO is not in resources",
            "On 1 day these awards and instructions stand in place of the input's own.",
            "backcast run --input '" + market + "' --input ")
        .containsPattern("2006-07-18 +17 +CAPACITY +50.0");

    Path results = temp.resolve("results");
    Cli.succeed(
        "run", "--input", market, "--input", bought, "--results", results, "--rules", "zonal");
    Cli.succeed("export", "--results", results, "--csv", temp.resolve("csv"));
    // July: A 100 × 5; O 3,400 + (150 − 50) × 20 at its low limit. August: (150 − 50) × 4 metered.
    assertThat(Files.readAllLines(temp.resolve("csv/resource_hourly.csv")).stream().skip(1))
        .map(line -> line.replaceAll(",17,(.),.*,", " $1 "))
        .containsExactlyInAnyOrder(
            "zonal,2006-07,2006-07-18 A -500.00",
            "zonal,2006-07,2006-07-18 O -5400.00",
            "zonal,2006-08,2006-08-01 O -400.00");
    // Without under-scheduling 190 MW are needed, so A gives 90.
    assertThat(Files.readString(temp.resolve("csv/counterfactual_cost.csv")))
        .contains("zonal,2006-07,UNDER_SCHEDULING,1,5900.00,5850.00,50.00,50.00,1770.00");
    assertThat(Files.readString(temp.resolve("csv/counterfactual_by_qse.csv")))
        .contains("zonal,2006-07,Q,50.00,1770.00,300.00");

    Cli.succeed(
        "run", "--input", market, "--input", bought, "--results", results, "--rules", "prr674");
    assertThat(
            Cli.succeed("compare", "--results", results, "--base", "zonal", "--with", "prr674")
                .out())
        .containsPattern("(?s)Cost added by being short.*?Q +50.00 +50.00 +0.00");
    Path report = temp.resolve("report.html");
    Cli.succeed("report", "--results", results, "--html", report);
    assertThat(Files.readString(report)).contains("Cost added by being short");
  }

  @Test
  void theUsersOwnTablesAreSetAsideOnlyWhenAskedAndARerunReplacesItsOwn() throws IOException {
    String awards = Files.readString(market.resolve("rprs_awards.csv"));
    assertThat(refusal("--input", market, "--into", market))
        .contains("metered_generation.csv, oomc_instructions.csv, rprs_awards.csv")
        .contains("--replace");

    assertThat(procure("--input", market, "--into", market, "--replace")).contains("were moved to");
    try (Stream<Path> files = Files.walk(market)) {
      assertThat(files.filter(file -> file.endsWith("rprs_awards.csv")))
          .singleElement()
          .satisfies(file -> assertThat(file).hasContent(awards));
    }
    assertThat(julyMeter()).containsOnly("5.000000");

    // With nothing needed O is no longer started, and its meter is again the user's.
    write(
        "zone_plans",
        "operating_day,operating_hour,zone,forecast_mw,planned_mw",
        "2006-07-18,17,NORTH,1000,1000");
    procure("--input", market, "--into", market, "--text", "early");
    assertThat(julyMeter()).containsOnly("1.000000");
    assertThat(Spark.session().read().parquet(market.resolve("rprs_awards").toString()).count())
        .isZero();
  }

  @Test
  void badInputWritesNothing() throws IOException {
    Path bought = temp.resolve("bought");
    write(
        "rprs_bids",
        "operating_day,resource,first_hour,last_hour,mw",
        "2006-07-18,A,1,24,100000000",
        "2006-07-18,O,1,24,-4");
    assertThat(refusal("--input", market, "--into", bought))
        .contains("(rprs_bids.csv line 2) has mw 100000000, beyond the limit of 500000")
        .contains("rprs_bids.csv line 3")
        .contains("Nothing was written.");
    assertThat(bought).isEmptyDirectory();

    assertThat(refusal("--input", bought, "--into", bought))
        .contains("neither zone_plans nor local_needs");
    assertThat(refusal("--input", market, "--into", bought, "--text", "2007"))
        .contains("Choose early, 2006 or prr676-submitted");
    assertThat(refusal("--input", market, "--into", bought, "--non-bid-factor", "0"))
        .contains("must be above 0");
  }

  private List<String> julyMeter() {
    return Spark.session()
        .read()
        .parquet(market.resolve("metered_generation").toString())
        .where("resource = 'O' and operating_day = '2006-07-18'")
        .select("mwh")
        .collectAsList()
        .stream()
        .map(row -> row.get(0).toString())
        .toList();
  }

  private static String procure(Object... options) {
    Cli result = Cli.succeed(command(options));
    return result.err() + result.out();
  }

  private static String refusal(Object... options) {
    return Cli.refuse(command(options));
  }

  private static Object[] command(Object... options) {
    return Stream.concat(Stream.of("procure"), Arrays.stream(options)).toArray();
  }

  private void write(String table, String... lines) throws IOException {
    Files.write(market.resolve(table + ".csv"), List.of(lines));
  }

  private void writeHour17(String table, String columns, String values) throws IOException {
    Stream<String> rows =
        Stream.of("2006-07-18", "2006-08-01")
            .flatMap(
                day -> IntStream.rangeClosed(65, 68).mapToObj(j -> day + "," + j + "," + values));
    write(
        table,
        Stream.concat(Stream.of("operating_day,settlement_interval," + columns), rows)
            .toArray(String[]::new));
  }
}
