package backcast.subjects.capacity;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.FUEL_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.model.tables.InputTables.RESOURCES;
import static backcast.subjects.capacity.CapacityResults.MARKET_MONTHLY;
import static backcast.subjects.capacity.CapacityResults.RESOURCE_HOURLY;
import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.capacity.CapacityTables.RPRS_PRICES;
import static backcast.subjects.capacity.CapacityTables.SCHEDULED_LOAD;
import static backcast.subjects.capacity.ClaimTables.COST_CLAIMS;
import static backcast.subjects.capacity.ClaimTables.VERIFIED_COSTS;
import static backcast.subjects.capacity.LowLimits.LOW_LIMITS;
import static backcast.subjects.oome.OomeTables.OOME_INSTRUCTIONS;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.subjects.services.Paper;
import backcast.testing.Market;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Protocols 6.8.2.2(5), on paper. A 100 MW peaker with a low limit of 20 MW runs in hours 10 and
 * 11, with the FIP at $5 and the MCPE at $40. Generic cost pays it 5,000 + 550 + 35 × 40 = $6,950.
 */
public class CostClaimTest {
  private static final String KEY = "2006-07-18 U 10 ";
  private static final String ITEMS =
      "startup_fuel nonfuel_startup low_limit_fuel maintenance shutdown outage_delay verified_cost";

  /** The instruction is its values from first_hour on. */
  public static Paper peaker(String category, String instruction) {
    return unit(category).rows(OOMC_INSTRUCTIONS, "U " + instruction);
  }

  private static Paper unit(String category) {
    return new Paper()
        .rows(FUEL_PRICES, "2006-07-18 5")
        .rows(RESOURCES, "U - - G NORTH " + category + " 100 20")
        .intervals(METERED_GENERATION, 37, 44, "U 5")
        .intervals(ENERGY_PRICES, 1, 96, "NORTH 40")
        .load(1, 24, "L", 10);
  }

  /** fuel_price startup_mmbtu basis nonfuel heat_rate maintenance shutdown revenue outage. */
  public static Paper claiming(String claim) {
    return peaker("SCGT90", "10 11 LOCAL 100 false").rows(COST_CLAIMS, KEY + claim);
  }

  private static void warns(Paper day, String text) {
    assertThat(Market.besidesCaution(day.problems())).singleElement().asString().contains(text);
  }

  private static void fails(Paper day, String text) {
    assertThat(day.problems().errors()).singleElement().asString().contains(text);
  }

  @Test
  void theSixItemsMakeTheVerifiedCost() {
    // 200 × 5.25; 4,000; 14 × 40 × 5.25; 3 × 40; 60 × 5.25 − 40 × (3 + 1); 1,735.
    Paper day =
        claiming("5.25 200 - 4000 14 3 60 - 1735")
            .rows(METERED_GENERATION, "45 U 3", "46 U 1", "47 U 0", "48 U 9");
    assertThat(day.results(VERIFIED_COSTS, ITEMS))
        .containsExactly("1050 4000 2940 120 155 1735 10000");
    assertThat(day.results(VERIFIED_COSTS, "additional_payment")).containsExactly("-4050");
    assertThat(day.results(RESOURCE_HOURLY, "payment")).containsExactly("-5500", "-5500");
    assertThat(day.results(MARKET_MONTHLY, "oomc_payments uplift")).containsExactly("-11000 11000");
    assertThat(Market.besidesCaution(day.problems())).isEmpty();
  }

  @Test
  void aClaimBelowThePaymentAddsNothing() {
    Paper day = claiming("- - GENERIC");
    assertThat(day.results(VERIFIED_COSTS, ITEMS + " additional_payment"))
        .containsExactly("0 5000 0 0 0 0 5000 0");
    assertThat(day.results(RESOURCE_HOURLY, "payment")).containsExactly("-3475", "-3475");
  }

  @Test
  void eachItemIsRounded() {
    assertThat(claiming("1 0.005 - 0.005 - - - - 0.004").results(VERIFIED_COSTS, ITEMS))
        .containsExactly("0.01 0.01 0 0 0 0 0.02");
  }

  @Test
  void anInitialStatementKnowsNoClaims() {
    Paper day = claiming("- - - 9000").with(Keys.STATEMENT, Keys.StatementRun.INITIAL);
    assertThat(day.results(VERIFIED_COSTS, ITEMS)).isEmpty();
    assertThat(day.results(RESOURCE_HOURLY, "payment")).containsExactly("-3475", "-3475");
  }

  @ParameterizedTest
  @CsvSource({
    "2006-01-01 U 5, 5000 GENERIC",
    "2005-12-31 U 5, 9000 DOCUMENTED",
    "2006-08-01 U 5, 9000 DOCUMENTED",
    "2006-01-01 OTHER 5, 9000 DOCUMENTED"
  })
  void choosingGenericBindsTheResourceForTheRestOfTheYear(String chosen, String applied) {
    Paper day = claiming("- - DOCUMENTED 9000").rows(COST_CLAIMS, chosen + " - - GENERIC");
    assertThat(day.results(VERIFIED_COSTS, "nonfuel_startup nonfuel_basis"))
        .containsExactly(applied);
  }

  @Test
  void aChoiceEarlierOnTheSameDayBindsTooAndIsNamed() {
    Paper day =
        claiming("- - - 9000")
            .rows(OOMC_INSTRUCTIONS, "U 4 4 LOCAL 100 false")
            .intervals(METERED_GENERATION, 13, 16, "U 5")
            .rows(COST_CLAIMS, "2006-07-18 U 4 - - GENERIC");
    assertThat(day.results(VERIFIED_COSTS, "nonfuel_startup")).containsExactly("5000", "5000");
    warns(day, "the claim for 2006-07-18 chose generic for the rest of the year");
  }

  @Test
  void theChoiceAddsNoItemToAClaimThatLacksIt() {
    Paper day = claiming("5 100").rows(COST_CLAIMS, "2006-01-01 U 5 - - GENERIC");
    assertThat(day.results(VERIFIED_COSTS, "verified_cost nonfuel_basis")).containsExactly("500 -");
  }

  @Test
  void genericLeavesOutADocumentedFigure() {
    Paper day = claiming("- - GENERIC 9000");
    assertThat(day.results(VERIFIED_COSTS, "verified_cost")).containsExactly("5000");
    warns(day, "chooses GENERIC, so its nonfuel_startup is left out");
  }

  @Test
  void aUnitAlreadyOnLineHasNoStartUp() {
    Paper day =
        peaker("SCGT90", "10 11 LOCAL 100 true").rows(COST_CLAIMS, KEY + "5 200 GENERIC - 10");
    assertThat(day.results(VERIFIED_COSTS, ITEMS)).containsExactly("0 0 2000 0 0 0 2000");
    warns(day, "claims a start-up, which is left out: the unit was already on line");
  }

  @Test
  void aShutdownCountsThreeHoursAtMostAndCanBeNegative() {
    // 10 × 5 − 12 × 40 × 2.
    Paper day = claiming("5 - - - - - 10").intervals(METERED_GENERATION, 45, 60, "U 2");
    assertThat(day.results(VERIFIED_COSTS, "shutdown")).containsExactly("-910");
    warns(day, "claims a shutdown, but the meter shows that the unit stayed on");
  }

  @Test
  void aShutdownEndsAtTheNextDeployment() {
    Paper day =
        claiming("5 - - - - - 100")
            .intervals(METERED_GENERATION, 45, 60, "U 2")
            .rows(OOME_INSTRUCTIONS, "48 U UP 1 2");
    assertThat(day.results(VERIFIED_COSTS, "shutdown")).containsExactly("260");
    warns(day, "the unit stayed on");
  }

  private static Paper lateAtNight(String revenue) {
    return peaker("SCGT90", "23 23 LOCAL 100 true")
        .intervals(METERED_GENERATION, 89, 96, "U 5")
        .rows(COST_CLAIMS, "2006-07-18 U 23 5 - - - - - 100 " + revenue);
  }

  @Test
  void aShutdownPastMidnightBringsItsOwnRevenue() {
    fails(lateAtNight("-"), "needs shutdown_revenue: its shutdown passes midnight");
    assertThat(lateAtNight("120").results(VERIFIED_COSTS, "shutdown")).containsExactly("380");
  }

  @ParameterizedTest
  @CsvSource({
    "zonal, 5.499999, false",
    "zonal, 5.5, true",
    "prr347, 5.749999, false",
    "prr347, 5.75, true"
  })
  void gasNeedsDocumentsFromTheRuleSetsMultipleOfTheFip(String rules, String price, String flag) {
    Paper day = claiming(price + " 100").under(rules);
    assertThat(day.results(VERIFIED_COSTS, "fuel_needs_documents")).containsExactly(flag);
    assertThat(Market.besidesCaution(day.problems())).hasSize(Boolean.parseBoolean(flag) ? 1 : 0);
  }

  @Test
  void flaggedFuelIsStillPaidAndTheWarningSaysWhy() {
    Paper day = claiming("9 1000");
    assertThat(day.results(VERIFIED_COSTS, "additional_payment")).containsExactly("-2950");
    warns(day, "needs documents for its fuel at $9/MMBtu: that is not under $5.5, 1.1 times");
  }

  @Test
  void otherFuelsAlwaysNeedDocuments() {
    Paper day =
        peaker("CLLIG", "10 11 LOCAL 100 true")
            .under("prr347")
            .rows(COST_CLAIMS, KEY + "1 - - - 10");
    assertThat(day.results(VERIFIED_COSTS, "fuel_needs_documents")).containsExactly("true");
    warns(day, "only gas-fired units are excused");
  }

  @ParameterizedTest
  @CsvSource({
    "99 - - 5000, false",
    "- - - 5000.01, true",
    "- - GENERIC, false",
    "- - - - - 1, true",
    "- - - - - - - - 1, true"
  })
  void nonfuelItemsThatNeedDocuments(String claim, String flag) {
    assertThat(
            claiming(claim).results(VERIFIED_COSTS, "fuel_needs_documents nonfuel_needs_documents"))
        .containsExactly("false " + flag);
  }

  @Test
  void aClaimAndAVerifiedCostCannotBothBeGiven() {
    fails(
        peaker("SCGT90", "10 11 LOCAL 100 false - - 7000").rows(COST_CLAIMS, KEY + "5 1"),
        "cost_claims: instruction_day 2006-07-18, resource U, first_hour 10 is a claim for an"
            + " instruction that already has a verified_cost; give one or the other.");
  }

  @Test
  void aClaimNeedsItsInstruction() {
    fails(
        claiming("5 1").rows(COST_CLAIMS, "2006-07-18 U 11 5 1"),
        "first_hour 11 matches no row of oomc_instructions");
    fails(
        claiming("5 1").rows(COST_CLAIMS, "2006-07-19 U 10 5 1"),
        "instruction_day 2006-07-19, resource U, first_hour 10 matches no row");
  }

  @Test
  void missingFiguresAreNeverZero() {
    fails(claiming("- 200"), "needs fuel_price, because it claims fuel");
    fails(claiming("- - DOCUMENTED"), "needs nonfuel_startup, because its nonfuel_basis is");
    fails(claiming("5 - - - - - 60"), "metered_generation has no value for interval 45");
  }

  @Test
  void aShutdownOfExactlyThreeHoursIsNoWarning() {
    Paper day = claiming("5 - - - - - 10").intervals(METERED_GENERATION, 45, 56, "U 2");
    assertThat(Market.besidesCaution(day.problems())).isEmpty();
  }

  @Test
  void eachHourHasItsOwnLowLimit() {
    // E is 20 + 12 MWh. Hour 11 earns 2,775 + 35 × 12 = 3,195, and hour 10 still 3,475.
    Paper day = claiming("5 - - - 14 3").rows(LOW_LIMITS, "11 U 12", "12 U 1", "10 OTHER 1");
    assertThat(day.explained(VERIFIED_COSTS, "low_limit_fuel maintenance"))
        .containsExactly("2240 96");
    assertThat(day.explained(RESOURCE_HOURLY, "payment")).containsExactly("-3475", "-3195");
  }

  /** The same two hours, as RPRS at an MCPC of $10, with $9,000 claimed. */
  private static Paper awarded(int claimedHour) {
    return unit("SCGT90")
        .rows(RPRS_AWARDS, "10 U DA CAPACITY 100", "11 U DA CAPACITY 100")
        .rows(RPRS_PRICES, "10 DA NORTH 10", "11 DA NORTH 10")
        .intervals(SCHEDULED_LOAD, 37, 44, "DA L NORTH 10")
        .rows(COST_CLAIMS, "2006-07-18 U " + claimedHour + " - - - 9000");
  }

  @Test
  void prr676AsSubmittedPaysAClaimOnAnRprsRun() {
    Paper day = awarded(10).under("prr676-submitted");
    // 1.1 × 9,000 − 6,950.
    assertThat(day.explained(VERIFIED_COSTS, "first_hour additional_payment"))
        .containsExactly("10 -2950");
    assertThat(day.explained(RESOURCE_HOURLY, "service payment"))
        .containsExactly("RPRS -4950", "RPRS -4950");
    assertThat(Market.besidesCaution(day.problems())).isEmpty();
  }

  @Test
  void otherRulesLeaveItOut() {
    Paper day = awarded(10);
    assertThat(day.results(VERIFIED_COSTS, ITEMS)).isEmpty();
    assertThat(day.explained(RESOURCE_HOURLY, "payment")).containsExactly("-1000", "-1000");
    warns(day, "U's claim for its RPRS run from hour 10 of 2006-07-18 counts only where");
  }

  @Test
  void aClaimNamesTheFirstHourOfItsRun() {
    fails(awarded(11), "nor the first hour of a run of rprs_awards");
  }
}
