package backcast.files.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.model.Category;
import backcast.model.Refusal;
import backcast.model.rules.RuleSet;
import backcast.model.rules.Settings;
import backcast.subjects.capacity.GenericCost;
import backcast.subjects.capacity.GenericCost.Kind;
import backcast.subjects.capacity.GenericCosts;
import backcast.subjects.capacity.Keys;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleFilesTest {
  private static final String REFORM =
      """
      name: "mine: #1"
      extends: as-billed
      cap_multiple: 0.1
      generic_costs:
        CLLIG: {startup: {dollars: 7200}}
        CCGT90: {hot_startup: none}
      changes:
        - from: 2007-02-01
          mismatch: separate
        - from: 2006-06-01
          allocation: cost-share
          generic_costs: {CLLIG: {startup: none}}
      """;

  @TempDir Path folder;

  @Test
  void aFileLiesOverItsParentOnEveryDay() {
    RuleSet rules = RuleFiles.parse("my.yaml", REFORM);
    Settings may = rules.on(LocalDate.parse("2006-05-31"));
    Settings winter = rules.on(LocalDate.parse("2007-01-31"));

    assertThat(may.of(Keys.ALLOCATION)).isEqualTo(Keys.Allocation.CLEARING_PRICE);
    assertThat(may.of(Keys.CAP_MULTIPLE)).isEqualByComparingTo("0.1");
    assertThat(may.of(Keys.GENERIC_COSTS).listed(Category.CLLIG, Kind.STARTUP).dollars())
        .isEqualByComparingTo("7200");
    assertThat(winter.of(Keys.POSITION)).isEqualTo(Keys.Position.SYSTEM_WIDE);
    assertThat(winter.of(Keys.ALLOCATION)).isEqualTo(Keys.Allocation.COST_SHARE);
    assertThat(winter.of(Keys.MISMATCH)).isEqualTo(Keys.Mismatch.NETTED);
    assertThat(winter.of(Keys.GENERIC_COSTS).listed(Category.CLLIG, Kind.STARTUP)).isNull();
    assertThat(rules.on(LocalDate.parse("2007-02-01")).of(Keys.MISMATCH))
        .isEqualTo(Keys.Mismatch.SEPARATE);
  }

  @Test
  void aSetPrintedInFullReadsBackTheSame() {
    RuleSet mine = RuleFiles.parse("my.yaml", REFORM);
    assertThat(RuleFiles.parse("again.yaml", RulePrinter.inFull(mine))).isEqualTo(mine);
    for (RuleSet builtIn : RuleFiles.load(RuleFiles.BUILT_IN)) {
      assertThat(RuleFiles.parse("again.yaml", RulePrinter.inFull(builtIn))).isEqualTo(builtIn);
    }
  }

  /** Worked by hand from the table in 6.8.2.1, at a fuel price of $10 and 100 MW. */
  @ParameterizedTest
  @CsvSource({
    "NUC,15,0,,,",
    "HYDRO,10,0,,,",
    "CLLIG,18,9,,,",
    "CCGT90,90,70,28810,17810,100",
    "CCLE90,100,85,17310,11310,100",
    "GSSUP,105,95,21300,,165",
    "GSREH,115,115,12000,,170",
    "GSNONR,145,125,4610,,190",
    "SCGT90,140,125,6100,,150",
    "SCLE90,150,140,3400,,150",
    "DSL,160,140,,,",
    "BLT,180,,,,",
    "RENEW,0,0,0,,"
  })
  void genericCostsAreTheProtocols(
      Category category, Integer up, Integer down, Integer start, Integer hot, Integer minimum) {
    assertThat(
            List.of(
                Kind.FUEL_UP, Kind.FUEL_DOWN, Kind.STARTUP, Kind.HOT_STARTUP, Kind.MINIMUM_ENERGY))
        .map(
            kind -> {
              GenericCost cost = GenericCosts.BUILT_IN.listed(category, kind);
              return cost == null
                  ? null
                  : (Integer)
                      cost.amount(() -> BigDecimal.TEN, BigDecimal.valueOf(100)).intValueExact();
            })
        .containsExactly(up, down, start, hot, minimum);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      name: x;positon: zonal | line 2: unknown key 'positon'. Choices: name, description, extends, market, changes, position,
      name: x;;position: nodal | line 3: unknown value 'nodal' for position. Choices: zonal, system-wide.
      name: x;csc_charge: maybe | line 2: unknown value 'maybe' for csc_charge. Choices: true, false.
      name: x;cap_multiple: -1 | line 2: unknown value '-1' for cap_multiple. Choices: a number, zero or more.
      name: x;cap_multiple: 1e999999999 | line 2: unknown value '1e999999999' for cap_multiple
      name: x;position: [zonal] | line 2: position takes a single value.
      name: x;position: zonal;position: zonal | line 3: position is given twice.
      name: x;extends: prr999 | line 2: unknown value 'prr999' for extends. Choices: zonal, prr666,
      name: x;changes:;  - mismatch: separate | line 3: a change needs its first day
      name: x;changes:;  - from: 2007-02-30 | line 3: unknown value '2007-02-30' for from
      name: x;changes:;  - from: 2007-02-01;  - from: 2007-02-01 | line 4: two changes start on 2007-02-01
      name: x;changes: soon | line 2: changes takes a list
      name: x;generic_costs:;  COAL: {} | line 3: unknown key 'COAL'. Choices: NUC, HYDRO, CLLIG,
      name: x;generic_costs:;  DSL:;    startup: 5 | line 4: unknown value '5' for startup
      name: x;generic_costs:;  DSL:;    startup: {} | line 4: startup has no parts
      name: x;generic_costs:;  DSL:;    fuel_up: {mmbtu_per_mw: 1} | line 4: unknown key 'mmbtu_per_mw'. Choices: dollars, mmbtu.
      position: zonal | line 1: the rule set has no name
      name: a,b | line 1: name takes 1 to 64 characters
      name: x;  position: zonal: | line 2: not valid YAML
      """)
  void aMistakeNamesItsLineAndTheChoices(String lines, String message) {
    assertThatThrownBy(() -> RuleFiles.parse("my.yaml", lines.replace(';', '\n')))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("my.yaml " + message);
  }

  @Test
  void aFileExtendsAnotherBesideItInAnyUnicodeEncoding() throws IOException {
    Files.writeString(
        folder.resolve("base.yaml"),
        "name: base\r\nposition: system-wide\r\n",
        StandardCharsets.UTF_16);
    Path child =
        Files.writeString(folder.resolve("child.yaml"), "\uFEFFname: child\nextends: base.yaml\n");

    assertThat(RuleFiles.load(child.toString()).base().of(Keys.POSITION))
        .isEqualTo(Keys.Position.SYSTEM_WIDE);
  }

  @Test
  void filesThatCannotBeRuleSetsAreRefused() throws IOException {
    assertRefused("name: x\nextends: my.yaml\n", "goes round in a circle");
    assertRefused("#".repeat((1 << 20) + 1), "limit of 1 MiB");
    assertRefused("", "the rule file is empty");
    assertRefused("name: " + "[".repeat(20_000), "my.yaml");
    assertRefused("name: zonal\nposition: system-wide\n", "Two rule sets are named 'zonal'");
    assertThatThrownBy(() -> RuleFiles.load("prr66"))
        .hasMessageContaining("Unknown rule set 'prr66'")
        .hasMessageContaining("prr666");
  }

  private void assertRefused(String text, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("my.yaml"), text);
    assertThatThrownBy(() -> RuleFiles.load(List.of("zonal", file.toString())))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }
}
