package backcast.subjects.participant;

import static backcast.subjects.capacity.CapacityResults.COST_CAUSATION;
import static backcast.subjects.capacity.CapacityResults.QSE_HOURLY;
import static backcast.subjects.capacity.CapacityResults.RESOURCE_HOURLY;
import static backcast.subjects.participant.ParticipantSubject.CHARGE_RANGE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import backcast.files.rules.RuleFiles;
import backcast.model.rules.RuleSet;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.testing.Market;
import backcast.testing.RandomMarket;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole market, settled from every QSE's data, is the independent answer. */
class ParticipantPropertiesTest {
  private static final List<String> CHARGES =
      List.of("under_scheduled_charge", "csc_charge", "rprs_uplift", "oomc_uplift");
  private static final List<RuleSet> RULES =
      Stream.concat(
              RuleFiles.load(
                  List.of("zonal", "prr666", "prr667", "prr674", "prr676", "prr692", "as-billed"))
                  .stream(),
              Stream.of(
                      "name: separate\nextends: prr666\nmismatch: separate",
                      "name: capped-system\nextends: prr667\nposition: system-wide\ncharge_cap: all-rprs",
                      "name: zonal-share\nextends: prr676\nposition: zonal\ncap_multiple: 0.5",
                      "name: lowest\nextends: prr666\nsystem_price: lowest\nsystem_mismatch: coincident",
                      "name: first\nextends: zonal\nzonal_snapshot: first",
                      "name: formula\nextends: prr666\nallocation: formula\ncharge: min(at_clearing_price, market_cost) + cost * load_mwh / total_load_mwh / (1 + bought_mw + total_short_mw)")
                  .map(text -> RuleFiles.parse("test", text)))
          .toList();

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void totalsGiveTheWholeMarketsAmountsOrBoundThem(long seed) {
    List<TableRow> market = RandomMarket.of(seed, "2006-09-30", "2006-10-29");
    Market whole = new Market(market);
    List<TableRow> truth = whole.settle(RULES);
    assertThat(whole.problems().errors()).isEmpty();
    Set<String> qses = seed % 2 == 0 ? Set.of("A") : Set.of("B", "d");
    Map<Boolean, List<String>> exact =
        new HashMap<>(Map.of(true, new ArrayList<>(), false, new ArrayList<>()));
    List<TableRow> own = Participants.ownRows(market, qses);
    for (RuleSet theirs : RULES) {
      Market participant =
          new Market(
              Stream.concat(own.stream(), Participants.totals(truth, theirs.name()).stream())
                  .toList());
      participant.references().addRuleSets(RULES);
      List<RuleSet> wanted =
          RULES.stream()
              .filter(
                  rules ->
                      Stream.of("2006-09-30", "2006-10-29")
                          .map(LocalDate::parse)
                          .allMatch(
                              day ->
                                  TotalsBasis.of(theirs.on(day), rules.on(day)).obstacle() == null))
              .toList();
      List<TableRow> results = participant.settle(wanted);
      assertThat(participant.problems().errors()).isEmpty();
      for (RuleSet rules : wanted) {
        List<TableRow> ours = under(results, rules, qses);
        List<TableRow> expected = under(truth, rules, qses);
        assertThat(of(ours, RESOURCE_HOURLY)).isEqualTo(of(expected, RESOURCE_HOURLY));
        checkRanges(ours, expected);
        exact.get(checkHours(ours, expected)).add(theirs.name() + " " + rules.name());
      }
    }
    assertThat(exact.get(true))
        .containsAll(RULES.stream().map(rules -> rules.name() + " " + rules.name()).toList())
        .contains(
            "zonal prr674",
            "zonal prr667",
            "zonal as-billed",
            "prr667 zonal",
            "prr674 prr666",
            "prr666 prr676",
            "zonal zonal-share");
    assertThat(exact.get(false))
        .contains(
            "zonal prr666",
            "zonal prr676",
            "zonal first",
            "separate prr666",
            "prr666 lowest",
            "zonal capped-system");
  }

  private static void checkRanges(List<TableRow> ours, List<TableRow> expected) {
    Map<List<Object>, TableRow> ranges = byKey(ours, CHARGE_RANGE);
    assertThat(ranges.keySet())
        .containsExactlyInAnyOrderElementsOf(byKey(expected, COST_CAUSATION).keySet());
    byKey(expected, COST_CAUSATION)
        .forEach(
            (key, month) -> {
              // Three cents for each of a day's hours.
              assertThat(month.cents("total_charge"))
                  .as("%s", key)
                  .isBetween(ranges.get(key).cents("low") - 75, ranges.get(key).cents("high") + 75);
              assertThat(byKey(ours, COST_CAUSATION).get(key).decimal("short_mwh"))
                  .isEqualTo(month.decimal("short_mwh"));
            });
  }

  /** Whether every hour has its row. */
  private static boolean checkHours(List<TableRow> ours, List<TableRow> expected) {
    Map<List<Object>, TableRow> hours = byKey(expected, QSE_HOURLY);
    for (TableRow row : of(ours, QSE_HOURLY)) {
      TableRow hour = hours.remove(row.key());
      assertThat(row.has("caused_cost")).isFalse();
      assertThat(row.decimalOrNull("short_mw")).isEqualTo(hour.decimalOrNull("short_mw"));
      CHARGES.forEach(
          column ->
              assertThat(row.cents(column))
                  .as("%s %s", column, row)
                  .isCloseTo(hour.cents(column), within(1L)));
      assertThat(row.cents("total_charge")).isEqualTo(CHARGES.stream().mapToLong(row::cents).sum());
    }
    return hours.isEmpty();
  }

  private static List<TableRow> under(List<TableRow> rows, RuleSet rules, Set<String> qses) {
    return rows.stream()
        .filter(
            row ->
                row.text("rule_set").equals(rules.name())
                    && row.table().has("qse")
                    && qses.contains(row.text("qse")))
        .toList();
  }

  private static List<TableRow> of(List<TableRow> rows, Table table) {
    return rows.stream().filter(row -> row.table().equals(table)).toList();
  }

  private static Map<List<Object>, TableRow> byKey(List<TableRow> rows, Table table) {
    return of(rows, table).stream().collect(Collectors.toMap(TableRow::key, row -> row));
  }
}
