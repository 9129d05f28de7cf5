package backcast.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.files.rules.RuleFiles;
import backcast.model.rules.RuleSet;
import backcast.model.rules.Settings;
import backcast.subjects.capacity.DaySettlement;
import backcast.subjects.capacity.GenericPayment;
import backcast.subjects.capacity.HourSettlement;
import backcast.subjects.capacity.Keys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SampleMarketTest {

  private static final Rows ROWS = SampleMarket.rows();
  private static final List<DaySettlement> DAYS = ROWS.days();

  @Test
  void filesAreWhatTheGeneratorMakes() throws IOException {
    check(Path.of("data-samples/market"), SampleMarket.files());
    SampleParticipant participant = new SampleParticipant(ROWS.all);
    check(Path.of("data-samples/participant"), participant.tables());
    check(Path.of("data-samples/statements"), participant.statements());
  }

  static void check(Path folder, Map<String, String> files) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      if (Boolean.getBoolean("sample.rewrite")) {
        Files.createDirectories(folder);
        Files.writeString(path, file.getValue());
      }
      assertThat(path).as("see data-samples/README.md").hasContent(file.getValue());
    }
    try (Stream<Path> present = Files.list(folder)) {
      assertThat(present.map(path -> path.getFileName().toString()))
          .containsExactlyInAnyOrderElementsOf(files.keySet());
    }
  }

  @Test
  void settlesUnderEveryRuleSetWithNoErrorOrWarning() {
    backcast.testing.Market.chargingRuleSets()
        .forEach(name -> assertThat(settle(name)).isNotEmpty());
    assertThat(ROWS.problems.errors()).isEmpty();
    assertThat(ROWS.problems.warnings()).isEmpty();
  }

  @Test
  void settlesTheTwentyFifthHour() {
    assertThat(settle("zonal")).anyMatch(hour -> hour.hour().number() == 25);
  }

  @Test
  void octobersFirstStartUpRampsInSeptember() {
    DaySettlement day =
        DAYS.stream()
            .filter(each -> each.market().day().date().equals(LocalDate.of(2006, 10, 1)))
            .findFirst()
            .orElseThrow();
    GenericPayment start =
        new GenericPayment(
            day.market(),
            day.deployments(),
            day.deployments().commitments().get(0),
            Settings.DEFAULTS);
    assertThat(start.rampIntervals().max()).hasValue(0);
    assertThat(start.rampRevenue()).isPositive();
  }

  @Test
  void tellsTheStoryInItsReadme() {
    assertThat(sum("zonal", HourSettlement::underScheduledCharges))
        .isGreaterThan(sum("zonal", hour -> hour.payments().cost()));
    assertThat(total("prr666", "BIRCH")).isLessThan(total("zonal", "BIRCH") / 4);
    for (String qse : List.of("ALDER", "MAPLE")) {
      assertThat(total("zonal", qse)).isNegative();
    }
    for (String qse : List.of("ALDER", "CEDAR", "ELM", "MAPLE")) {
      assertThat(total("prr666", qse)).isGreaterThan(total("zonal", qse));
    }
    assertThat(total("prr674", "CEDAR")).isLessThan(total("prr666", "CEDAR") / 2);
  }

  @Test
  void exampleRuleFileLowersTheCap() {
    RuleSet rules = RuleFiles.load("data-samples/single-cap.yaml");
    assertThat(rules.on(LocalDate.of(2006, 10, 31)).of(Keys.MISMATCH))
        .isEqualTo(Keys.Mismatch.NETTED);
    assertThat(rules.on(LocalDate.of(2006, 11, 1)).of(Keys.MISMATCH))
        .isEqualTo(Keys.Mismatch.SEPARATE);
    assertThat(sum("data-samples/single-cap.yaml", HourSettlement::underScheduledCharges))
        .isPositive()
        .isLessThan(sum("prr676", HourSettlement::underScheduledCharges));
  }

  private static long total(String rules, String qse) {
    return sum(rules, hour -> hour.totalCharge(hour.hour().books().qse(qse)));
  }

  private static long sum(String rules, ToLongFunction<HourSettlement> amount) {
    return settle(rules).stream().mapToLong(amount).sum();
  }

  private static List<HourSettlement> settle(String rules) {
    return Rows.settle(DAYS, RuleFiles.load(rules));
  }
}
