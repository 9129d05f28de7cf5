package backcast.subjects.capacity;

import static backcast.subjects.capacity.CapacityResults.COST_BY_CAUSE;
import static backcast.subjects.capacity.CapacityResults.MARKET_MONTHLY;
import static backcast.subjects.capacity.CapacityResults.QSE_HOURLY;
import static backcast.subjects.capacity.CapacityResults.RESOURCE_HOURLY;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.files.rules.RuleFiles;
import backcast.model.rules.RuleSet;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.testing.Market;
import backcast.testing.RandomMarket;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PropertiesTest {
  private static final List<RuleSet> RULES = RuleFiles.load(Market.chargingRuleSets());
  private static final List<Settled> MARKETS =
      LongStream.rangeClosed(1, 20).mapToObj(Settled::of).toList();

  record Settled(long seed, List<TableRow> input, List<TableRow> results) {
    static Settled of(long seed) {
      List<TableRow> input = RandomMarket.of(seed, "2006-10-29");
      return new Settled(seed, input, settle(input, RULES));
    }

    Stream<TableRow> rows(Table table, String ruleSet) {
      return results.stream()
          .filter(row -> row.table().equals(table) && row.text("rule_set").equals(ruleSet));
    }

    @Override
    public String toString() {
      return "seed " + seed;
    }
  }

  static List<Settled> markets() {
    return MARKETS;
  }

  private static List<TableRow> settle(List<TableRow> input, List<RuleSet> rules) {
    Market market = new Market(input);
    List<TableRow> results = market.settle(rules);
    assertThat(market.problems().errors()).isEmpty();
    return results;
  }

  private static Map<Integer, BigDecimal> byHour(Stream<TableRow> rows, String column) {
    return rows.collect(
        Collectors.toMap(TableRow::hour, row -> row.decimal(column), BigDecimal::add));
  }

  private static BigDecimal sum(Stream<TableRow> rows, String... columns) {
    return rows.flatMap(row -> Stream.of(columns).map(row::decimal)).reduce(ZERO, BigDecimal::add);
  }

  /** From the input alone: the market has one CSC. */
  private static BigDecimal paidToTcrs(Settled market, int hour) {
    Function<String, BigDecimal> highest =
        column ->
            market.input.stream()
                .filter(row -> row.table().equals(CapacityTables.CSC_PRICES) && row.hour() == hour)
                .map(row -> row.decimal(column))
                .reduce(ZERO, BigDecimal::max);
    return highest
        .apply("shadow_price")
        .multiply(highest.apply("tcr_mw"))
        .setScale(2, RoundingMode.HALF_UP);
  }

  @ParameterizedTest
  @MethodSource("markets")
  void everyHourAddsUpToZero(Settled market) {
    List<BigDecimal> tcrs =
        IntStream.rangeClosed(1, 25).mapToObj(hour -> paidToTcrs(market, hour)).toList();
    for (RuleSet rules : RULES) {
      Map<Integer, BigDecimal> charged =
          byHour(market.rows(QSE_HOURLY, rules.name()), "total_charge");
      Map<Integer, BigDecimal> paid = byHour(market.rows(RESOURCE_HOURLY, rules.name()), "payment");
      assertThat(charged)
          .hasSize(25)
          .isEqualTo(byHour(market.rows(QSE_HOURLY, rules.name()), "caused_cost"));
      charged.forEach(
          (hour, total) ->
              assertThat(total.add(paid.getOrDefault(hour, ZERO)))
                  .isEqualByComparingTo(
                      rules.name().equals("prr676-submitted") ? ZERO : tcrs.get(hour - 1)));
      assertThat(
              sum(
                  market.rows(MARKET_MONTHLY, rules.name()),
                  "rprs_payments",
                  "oomc_payments",
                  "tcr_payments",
                  "under_scheduled_charges",
                  "csc_charges",
                  "uplift"))
          .isZero();
      assertThat(sum(market.rows(COST_BY_CAUSE, rules.name()), "cost").negate())
          .isEqualTo(sum(market.rows(RESOURCE_HOURLY, rules.name()), "payment"));
    }
  }

  @ParameterizedTest
  @MethodSource("markets")
  void systemWideMwNeverExceedZonal(Settled market) {
    Function<TableRow, List<Object>> key = row -> List.of(row.hour(), row.text("qse"));
    Map<List<Object>, BigDecimal> zonal =
        market
            .rows(QSE_HOURLY, "zonal")
            .collect(Collectors.toMap(key, row -> row.decimal("short_mw")));

    assertThat(market.rows(QSE_HOURLY, "prr666"))
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat(row.decimal("short_mw"))
                    .isBetween(ZERO, zonal.getOrDefault(key.apply(row), ZERO)));
  }

  @ParameterizedTest
  @MethodSource("markets")
  void theCappedRulesNeverCollectMoreThanTheCost(Settled market) {
    assertCapped(
        market,
        "prr667",
        market
            .rows(RESOURCE_HOURLY, "prr667")
            .filter(
                row -> row.text("service").equals("RPRS") && !row.text("purpose").equals("LOCAL")));
    assertCapped(market, "prr676", market.rows(RESOURCE_HOURLY, "prr676"));
  }

  private static void assertCapped(Settled market, String ruleSet, Stream<TableRow> payments) {
    Map<Integer, BigDecimal> paid = byHour(payments, "payment");
    assertThat(byHour(market.rows(QSE_HOURLY, ruleSet), "under_scheduled_charge"))
        .isNotEmpty()
        .allSatisfy(
            (hour, collected) ->
                assertThat(collected)
                    .isBetween(ZERO, paid.getOrDefault(hour, ZERO).negate().max(ZERO)));
  }

  @ParameterizedTest
  @MethodSource("markets")
  void rowOrderChangesNothing(Settled market) {
    List<TableRow> shuffled = new ArrayList<>(market.input);
    Collections.shuffle(shuffled, new Random(market.seed));

    assertThat(settle(shuffled, RULES)).isEqualTo(market.results);
  }

  /** Guards the work that rule sets share against a setting left out of its key. */
  @Test
  void aRuleSetSettlesTheSameAloneAsWithOthers() {
    List<RuleSet> variants = new ArrayList<>(List.of(RuleFiles.load("zonal")));
    for (String setting :
        List.of(
            "statement: initial",
            "oomc_formula: revenue-credit",
            "startup_floor: false",
            "rprs_payment: clearing-price",
            "local_payment: as-bid",
            "csc_charge: false",
            "congestion_rights: netted",
            "snapshots: day-ahead",
            "generic_costs: {GSREH: {startup: {dollars: 99999}}}")) {
      variants.add(RuleFiles.parse("test.yaml", "name: v" + variants.size() + "\n" + setting));
    }
    List<TableRow> input = MARKETS.get(0).input;
    List<TableRow> together = settle(input, variants);

    for (RuleSet rules : variants) {
      assertThat(
              together.stream().filter(row -> row.text("rule_set").equals(rules.name())).toList())
          .isEqualTo(settle(input, List.of(rules)));
    }
  }
}
