package backcast.subjects.capacity;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.testing.Cases;
import backcast.testing.Market;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WorkedCasesTest {
  @ParameterizedTest
  @MethodSource("backcast.testing.Cases#all")
  void matchesToTheCent(Cases worked) {
    Market market = worked.market();
    List<TableRow> results = market.settle(worked.ruleSets());

    assertThat(market.problems().errors()).isEmpty();
    for (Table table : CapacityResults.CORE) {
      assertThat(Cases.comparable(table, results))
          .as(table.name())
          .isEqualTo(worked.expected(table));
    }
  }
}
