package backcast.simulation;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.RESOURCES;
import static backcast.subjects.ruc.RucResults.RUC_COST_BY_CAUSE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.files.rules.RuleFiles;
import backcast.model.OperatingDay;
import backcast.model.report.Outcome;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class NodalTest {
  private static Map<String, BigDecimal> costs(List<TableRow> input, String rules) {
    backcast.testing.Market market = new backcast.testing.Market(input);
    List<TableRow> results = market.settle(RuleFiles.load(List.of(rules)));
    assertThat(market.problems().errors()).isEmpty();
    assertThat(market.problems().warnings()).isEmpty();
    return new Outcome(
            rules,
            Set.of(),
            table -> results.stream().filter(row -> row.table().equals(table)).toList())
        .sums(RUC_COST_BY_CAUSE, "cause", "cost");
  }

  @Test
  void theSampleIsWhatTheGeneratorMakes() throws IOException {
    SampleMarketTest.check(
        Path.of("data-samples/nodal"),
        SampleMarket.files(SampleNodal.rows(), SampleNodal.simulation()));
  }

  @Test
  void theSampleTellsTheStoryInItsReadme() {
    List<TableRow> rows = SampleNodal.rows();
    Map<String, BigDecimal> today = costs(rows, "ruc");
    assertThat(today).containsKeys("CAPACITY_SHORTFALL", "LOCAL_CONGESTION", "CLAWBACK");
    assertThat(costs(rows, "ruc-as-billed")).isEqualTo(today);
    assertThat(costs(rows, "ruc-2020").get("CLAWBACK"))
        .isEqualByComparingTo(today.get("CLAWBACK").divide(BigDecimal.valueOf(2)));
  }

  @Test
  void daysAroundAChangeOfTheClocksSettleWithAPriceAtEveryNode() {
    for (LocalDate day : List.of(LocalDate.of(2024, 3, 10), LocalDate.of(2024, 11, 3))) {
      Rows rows =
          Rows.of(
              Simulation.of(3, 4, new PublicData(), new Span(day, day.plusDays(1)))
                  .in(new Nodal(12, 8)));
      assertThat(costs(rows.all, "ruc")).isNotEmpty();
      Map<String, Long> prices =
          rows.in(ENERGY_PRICES).stream()
              .collect(Collectors.groupingBy(row -> row.text("zone"), Collectors.counting()));
      assertThat(rows.in(RESOURCES))
          .hasSize(12)
          .allMatch(
              unit -> prices.get(unit.text("zone")) == new OperatingDay(day).intervals() + 96);
    }
  }

  @Test
  void bidsAreForTheZonalMarket() {
    assertThatThrownBy(
            () ->
                new SimulationJob(
                    "market", null, null, null, 3, 1, new Bids(null), new Nodal(null)))
        .hasMessageContaining("cannot go with --nodal");
  }
}
