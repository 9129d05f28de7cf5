package backcast.subjects.ruc;

import static backcast.subjects.ruc.RucResults.RUC_QSE_INTERVAL;
import static backcast.subjects.ruc.RucResults.RUC_RESOURCE_HOURLY;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.testing.Cases;
import backcast.testing.Market;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RucCasesTest {
  static List<Cases> cases() {
    return Cases.in("ruc-cases");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void matchesToTheCent(Cases worked) {
    Market market = worked.market();
    List<TableRow> results = market.settle(worked.ruleSets());

    assertThat(market.problems().errors()).isEmpty();
    for (Table table : List.of(RUC_RESOURCE_HOURLY, RUC_QSE_INTERVAL)) {
      assertThat(Cases.comparable(table, results))
          .as(table.name())
          .isEqualTo(worked.expected(table));
    }
  }
}
