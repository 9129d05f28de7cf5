package backcast.study.readings;

import static backcast.study.Trials.CEDAR;
import static backcast.study.Trials.MARKET;
import static backcast.study.Trials.READ;
import static backcast.study.Trials.json;
import static backcast.study.Trials.nets;
import static backcast.study.Trials.rules;
import static backcast.study.Trials.run;
import static backcast.study.Trials.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.files.rules.RuleFiles;
import backcast.model.Cents;
import backcast.model.Months;
import backcast.model.rules.Combinations;
import backcast.model.rules.RuleSet;
import backcast.model.tables.TableRow;
import backcast.study.Published;
import backcast.study.report.HtmlPage;
import backcast.study.report.Study;
import backcast.study.report.Workbook;
import backcast.subjects.capacity.Keys;
import backcast.testing.Market;
import backcast.testing.RandomMarket;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SensitivityTest {
  private static Sensitivity sensitivity(
      List<TableRow> input, RuleSet base, RuleSet with, String... vary) throws IOException {
    ReadingTrials trials = ReadingTrials.of(base, with, List.of(vary), READ.months().list());
    return new Sensitivity(trials, run(trials, input), READ);
  }

  private static QseRange of(Sensitivity found, String qse) {
    return found.qses().stream().filter(each -> each.qse().equals(qse)).findFirst().orElseThrow();
  }

  /** The study skips the readings that cannot matter on a day. Plain runs skip nothing. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      extends: prr666 | zonal_snapshot system_price csc_flow
      extends: prr676 | mismatch system_mismatch congestion_rights
      extends: prr667 | charge_cap local_payment csc_counterflow
      allocation: caused-share | zonal_snapshot negative_generation
      extends: prr666, allocation: formula, charge: short_mw + cost / 7 | mismatch oomc_floor startup_floor clawback_losses
      """)
  void theRangeIsThatOfAPlainRunOfEveryCombination(String settings, String keys)
      throws IOException {
    RuleSet base = RuleFiles.load("zonal");
    RuleSet with = rules("with", settings);
    String[] vary = keys.split(" ", -1);
    Combinations all = OpenReadings.of("zonal", List.of(vary)).all();
    for (List<TableRow> input : List.of(MARKET, RandomMarket.of(11, "2006-10-29"))) {
      Market market = new Market(input);
      List<Map<String, BigDecimal>> changes = new ArrayList<>();
      for (int c = 0; c < all.size(); c++) {
        int combination = c;
        Map<String, BigDecimal> change =
            nets(market, with.edited("b", day -> all.applied(day, combination)));
        nets(market, base.edited("a", day -> all.applied(day, combination)))
            .forEach((qse, net) -> change.merge(qse, net.negate(), BigDecimal::add));
        changes.add(change);
      }
      Sensitivity found = sensitivity(input, base, with, vary);
      assertThat(found.qses())
          .hasSameSizeAs(changes.get(0).keySet())
          .anyMatch(qse -> qse.low() < qse.high());
      for (QseRange qse : found.qses()) {
        List<BigDecimal> sorted =
            changes.stream().map(change -> change.get(qse.qse())).sorted().toList();
        assertThat(qse.change().exact()).isEqualTo(changes.get(0).get(qse.qse()));
        assertThat(Cents.dollars(qse.low())).isEqualTo(sorted.get(0));
        assertThat(Cents.dollars(qse.high())).isEqualTo(sorted.get(sorted.size() - 1));
      }
    }
  }

  @Test
  void namesTheAssumptionThatTurnsAGainIntoALoss() {
    // By oomc_floor within csc_flow: the first moves the change by 1 or 2, the second by 7 or 8.
    long[] changes = {-5, -4, 2, 4};
    QseRange range =
        QseRange.of(
            "A", changes, changes, new Combinations(List.of(Keys.OOMC_FLOOR, Keys.CSC_FLOW)));
    assertThat(range.swings()).isEqualTo(Map.of("oomc_floor", 2L, "csc_flow", 8L));
    assertThat(range.mattersMost()).isEqualTo("csc_flow");
    assertThat(range.flips()).containsExactly("csc_flow");
    assertThat(range.robustness()).isEqualTo(QseRange.Robustness.DEPENDS);
    assertThat(range.highAt()).isEqualTo(Map.of("oomc_floor", "true", "csc_flow", "average"));
  }

  @Test
  void aReadingThatOneSideChoosesIsHeld() throws IOException {
    RuleSet zonal = RuleFiles.load("zonal");
    RuleSet average = rules("average", "extends: prr666, system_price: average");
    assertThat(text(sensitivity(MARKET, zonal, average, "mismatch")))
        .contains("Not varied: system_price, which one of the two rule sets chooses");
    assertThatThrownBy(() -> sensitivity(MARKET, zonal, average, "system_price"))
        .hasMessageContaining("cannot be varied");
    assertThatThrownBy(() -> sensitivity(MARKET, zonal, average, "position"))
        .hasMessageContaining("Choices: zonal_snapshot");
  }

  @ParameterizedTest
  @ValueSource(strings = {"prr666", "prr667", "prr674"})
  void aParticipantsRangeHoldsTheWholeMarketsOverTheReadingsThatItsTotalsSpeakFor(String with)
      throws IOException {
    RuleSet zonal = RuleFiles.load("zonal");
    Sensitivity own = sensitivity(CEDAR, zonal, RuleFiles.load(with));
    QseRange whole =
        of(
            sensitivity(
                MARKET,
                zonal,
                RuleFiles.load(with),
                "zonal_snapshot",
                "mismatch",
                "system_mismatch",
                "system_price",
                "charge_cap"),
            "CEDAR");
    assertThat(of(own, "CEDAR").low()).isLessThanOrEqualTo(whole.low());
    assertThat(of(own, "CEDAR").high()).isGreaterThanOrEqualTo(whole.high());
    assertThat(json(own).get("beyond_the_totals"))
        .extracting(JsonNode::asText)
        .containsExactly(
            "startup_floor",
            "oomc_floor",
            "negative_generation",
            "clawback_losses",
            "local_payment",
            "csc_flow",
            "csc_counterflow",
            "congestion_rights");
    assertThat(json(own).at("/qses/CEDAR/change").isNull()).isEqualTo(with.equals("prr666"));
    assertThat(text(own))
        .contains("totals cannot speak for their other readings", "8 more could not be tried");
  }

  @Test
  void theReportTakesItOnlyFromTheInputThatWasSettled(@TempDir Path folder) throws IOException {
    RuleSet dated = rules("dated", "changes: [{from: 2006-09-13, position: system-wide}]");
    Published results =
        new Published(folder).settle(MARKET, List.of(RuleFiles.load("zonal"), dated));
    Study study = new Study(results.open(), "zonal", "dated", Months.ALL);
    ReadingTrials trials = study.trials(List.of("system_price"));
    assertThatThrownBy(() -> study.add(new Sensitivity(trials, run(trials, CEDAR), READ)))
        .hasMessageContaining("does not reproduce the results");
    study.add(new Sensitivity(trials, run(trials, MARKET), READ));
    assertThat(new String(HtmlPage.of(study), UTF_8))
        .contains("id=\"sensitivity\"", "matters most is system_price");
    try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Workbook.of(study)))) {
      assertThat(book.getSheet("sensitivity").getLastRowNum()).isEqualTo(5);
    }
  }
}
