package backcast.subjects.services;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.subject.Catalog;
import backcast.model.subject.Subject;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.MarketTotals;
import backcast.subjects.participant.ParticipantSubject;
import backcast.subjects.procurement.ProcurementTables;
import backcast.testing.Cases;
import backcast.testing.Market;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The worked case with every service, from its CSV files, without Spark. */
public class ServiceCaseTest {
  public static final Cases CASE =
      new Cases(Path.of("src/test/resources/service-cases/two-days-of-services").toAbsolutePath());

  static final List<Table> TABLES =
      Catalog.of("zonal", Subject::results).stream()
          .filter(
              table ->
                  !List.of(
                          ProcurementTables.COUNTERFACTUAL_COST,
                          ProcurementTables.COUNTERFACTUAL_HOURLY,
                          ProcurementTables.COUNTERFACTUAL_BY_QSE,
                          MarketTotals.MARKET_HOURLY,
                          ParticipantSubject.CHARGE_RANGE)
                      .contains(table))
          .toList();

  @Test
  void everyTableMatchesToTheCent() {
    Market market = CASE.market();
    List<TableRow> results = market.settle(CASE.ruleSets());
    assertThat(market.problems().errors()).isEmpty();
    for (Table table : TABLES) {
      assertThat(Cases.comparable(table, results)).isNotEmpty().isEqualTo(CASE.expected(table));
    }
    assertThat(market.problems().warnings())
        .satisfiesExactly(
            warning ->
                assertThat(warning).contains("takes $8 from market DA in hour 17 of 2006-07-31"),
            warning -> assertThat(warning).contains("the claim for 2006-07-31 chose generic"),
            warning -> assertThat(warning).contains("needs documents for its fuel at $5.6/MMBtu"));
  }
}
