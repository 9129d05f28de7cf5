package backcast.study.report;

import static backcast.model.Standing.ASSUMED;
import static backcast.model.Standing.PRINTED;
import static backcast.model.Standing.PROSE;

import backcast.model.Standing;
import backcast.model.rules.Setting;
import backcast.model.rules.Settings;
import backcast.model.tables.Table;
import backcast.subjects.ancillary.AncillarySubject;
import backcast.subjects.ancillary.AncillarySubject.AncillaryPayment;
import backcast.subjects.capacity.CapacityResults;
import backcast.subjects.capacity.ClaimTables;
import backcast.subjects.capacity.GenericCosts;
import backcast.subjects.capacity.Keys;
import backcast.subjects.capacity.Keys.Allocation;
import backcast.subjects.oome.OomeSubject;
import backcast.subjects.procurement.ProcurementTables;
import backcast.subjects.services.ServiceTables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The rules behind a study's figures, and how well the sources support each. */
final class Assumptions {
  static final String NOT_RECONCILED =
      "These results have not been reconciled with real ERCOT statements. They show what the rules below give for this input, with every QSE behaving the same under each rule set.";

  static final String STANDINGS =
      "A rule is printed when its equation or table is in a source text; prose when a source describes it in words and the equation is our reading; assumed when the sources are silent, or their equation is lost, and the choice is ours.";

  static final List<String> HEADER = List.of("Rule", "Source", "Standing", "Used by");

  /** {@code needs} is the result table without whose rows the rule plays no part. */
  private record Rule(
      String text, String source, Standing standing, Table needs, Predicate<Settings> applies) {
    <T> Rule when(Setting<T> setting, T value) {
      return new Rule(
          text,
          source,
          standing,
          needs,
          applies.and(settings -> settings.of(setting).equals(value)));
    }

    Rule given(Table table) {
      return new Rule(text, source, standing, table, applies);
    }

    Rule whenCosts(Predicate<GenericCosts> costs) {
      return new Rule(
          text,
          source,
          standing,
          needs,
          applies.and(settings -> costs.test(settings.of(Keys.GENERIC_COSTS))));
    }
  }

  private static final Predicate<GenericCosts> BUILT_IN =
      costs -> costs.equals(GenericCosts.BUILT_IN);

  private static final List<Rule> RULES =
      List.of(
          rule(
                  "A QSE is short zone by zone; a long zone does not offset a short one",
                  "6.9.2.1.1",
                  PROSE)
              .when(Keys.POSITION, Keys.Position.ZONAL),
          rule("A QSE's zones are netted before it is found short", "PRR666", PROSE)
              .when(Keys.POSITION, Keys.Position.SYSTEM_WIDE),
          rule(
                  "Each zone's trade mismatch is added up, and the price is the highest of any zone",
                  "PRR666",
                  ASSUMED)
              .when(Keys.POSITION, Keys.Position.SYSTEM_WIDE),
          rule(
                  "The short position is the highest over the hour's snapshots of schedules",
                  "6.9.2.1.1",
                  ASSUMED)
              .when(Keys.SNAPSHOTS, Keys.Snapshots.RPRS_MARKETS),
          rule(
                  "Short MW are charged the clearing price, even beyond what was paid",
                  "6.9.2.1.1",
                  PROSE)
              .when(Keys.ALLOCATION, Allocation.CLEARING_PRICE),
          rule(
                  "Charges on short MW are capped at the RPRS payments for capacity and zonal congestion",
                  "PRR667",
                  ASSUMED)
              .when(Keys.ALLOCATION, Allocation.CAPPED_AT_COST),
          rule("Being short is not charged", "PRR674", PROSE)
              .when(Keys.ALLOCATION, Allocation.LOAD_RATIO_SHARE),
          rule("Short QSEs pay a capped share of the hour's cost", "PRR676", PROSE)
              .when(Keys.ALLOCATION, Allocation.COST_SHARE),
          rule("RPRS is paid the higher of its bid and the clearing price", "6.8.1", PROSE)
              .when(Keys.RPRS_PAYMENT, Keys.RprsPayment.HIGHER_OF_BID),
          rule("RPRS is paid the clearing price", "6.8.1", PROSE)
              .when(Keys.RPRS_PAYMENT, Keys.RprsPayment.CLEARING_PRICE),
          rule("RPRS is paid generic cost", "PRR676 as submitted", PROSE)
              .when(Keys.RPRS_PAYMENT, Keys.RprsPayment.GENERIC_COST),
          rule("RPRS for local congestion is paid generic cost", "6.8.1", ASSUMED)
              .when(Keys.LOCAL_PAYMENT, Keys.LocalPayment.GENERIC_COST),
          rule("RPRS for local congestion is paid as bid", "6.8.1", PROSE)
              .when(Keys.LOCAL_PAYMENT, Keys.LocalPayment.AS_BID),
          rule(
                  "Generic costs are the table in the comments on PRR505; the 2006 text confirms only its fixed start-up dollars",
                  "6.8.2.1",
                  PRINTED)
              .whenCosts(BUILT_IN),
          rule("Generic costs are those of the rule file", "The rule file", ASSUMED)
              .whenCosts(BUILT_IN.negate()),
          rule(
              "Gas is priced at the fuel index of the day, or of a neighbouring day if none was published",
              "6.8.2.1",
              PRINTED),
          rule(
                  "OOMC is paid start-up and minimum-energy cost, less revenue and a claw-back",
                  "6.8.2.2",
                  PRINTED)
              .when(Keys.OOMC_FORMULA, Keys.OomcFormula.MINIMUM_ENERGY),
          rule(
                  "Negative meter values count as zero; the claw-back ends at a zero reading or the next deployment",
                  "6.8.2.2",
                  ASSUMED)
              .when(Keys.OOMC_FORMULA, Keys.OomcFormula.MINIMUM_ENERGY),
          rule(
                  "The start-up payment is never negative; that floor may date only from July 2009",
                  "PRR809",
                  ASSUMED)
              .when(Keys.OOMC_FORMULA, Keys.OomcFormula.MINIMUM_ENERGY)
              .when(Keys.STARTUP_FLOOR, true),
          rule("OOMC is paid start-up and operating cost, less a revenue credit", "PRR347", PRINTED)
              .when(Keys.OOMC_FORMULA, Keys.OomcFormula.REVENUE_CREDIT),
          rule(
                  "That text gives no costs, so the generic start-up and fuel costs stand in",
                  "PRR347",
                  ASSUMED)
              .when(Keys.OOMC_FORMULA, Keys.OomcFormula.REVENUE_CREDIT),
          rule("A verified cost raises an OOMC payment to 110% of it", "6.8.2.2", PROSE)
              .when(Keys.STATEMENT, Keys.Statement.FINAL),
          rule(
                  "Flow on a CSC is charged its shadow price, and congestion rights are paid it",
                  "6.6.3.2.1, 7.3.4.2",
                  ASSUMED)
              .when(Keys.CSC_CHARGE, true),
          rule(
              "The rest is uplifted by load; rebuilt from damaged equations",
              "6.9.2.1.2, 6.9.7.1",
              PROSE),
          rule("A negative load counts as zero in the uplift", "6.9.2.1.2, 6.9.7.1", ASSUMED),
          rule(
              "Causes, and the cost each QSE caused, are weighed by MW",
              "Not a Protocol rule",
              ASSUMED),
          service(
              "Ancillary service bids clear cheapest first; ties and links follow our reading",
              "6.6.3.1",
              PROSE),
          service("An ancillary award is paid its own market's price", "6.8.1", PROSE)
              .when(AncillarySubject.ANCILLARY_PAYMENT, AncillaryPayment.OWN_MARKET),
          service(
                  "An ancillary award is paid the highest price of its own and later markets",
                  "6.8.1",
                  PRINTED)
              .when(AncillarySubject.ANCILLARY_PAYMENT, AncillaryPayment.HIGHEST_MCPC),
          service(
              "Ancillary cost falls on obligation less self-arranged MW",
              "6.9.1, not to hand",
              ASSUMED),
          service(
              "OOME is made whole to generic fuel cost, and uplifted by load", "6.8.2.1", ASSUMED),
          service("OOME Down is not paid", "PRR505 as submitted", PROSE)
              .when(OomeSubject.OOME_DOWN_PAYMENT, false),
          rule("A claim's items are added up to its verified cost", "6.8.2.2(5)", PROSE)
              .given(ClaimTables.VERIFIED_COSTS),
          rule(
                  "Counterfactual costs come from a model of the RPRS market, and of how schedules change planned capacity",
                  "Not a Protocol rule",
                  ASSUMED)
              .given(ProcurementTables.COUNTERFACTUAL_COST));

  private Assumptions() {}

  private static Rule rule(String text, String source, Standing standing) {
    return new Rule(text, source, standing, CapacityResults.MARKET_MONTHLY, settings -> true);
  }

  private static Rule service(String text, String source, Standing standing) {
    return rule(text, source, standing).given(ServiceTables.SERVICE_MONTHLY);
  }

  /** The rules that any of the study's rule sets uses on any day, under {@link #HEADER}. */
  static List<List<String>> of(Study study) {
    Map<String, Set<Settings>> inForce = new LinkedHashMap<>();
    study.sides().forEach(side -> inForce.put(side.name(), side.settings(study.months())));
    List<List<String>> rows = new ArrayList<>();
    for (Rule rule : RULES) {
      List<String> users =
          inForce.entrySet().stream()
              .filter(set -> set.getValue().stream().anyMatch(rule.applies()))
              .map(Map.Entry::getKey)
              .toList();
      if (!users.isEmpty()
          && study.outcomes().pair().stream()
              .anyMatch(side -> !side.rows(rule.needs()).isEmpty())) {
        rows.add(
            List.of(
                rule.text(),
                rule.source(),
                rule.standing().toString(),
                users.size() == inForce.size() ? "all" : String.join(", ", users)));
      }
    }
    return rows;
  }
}
