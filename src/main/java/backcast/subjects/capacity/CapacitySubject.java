package backcast.subjects.capacity;

import backcast.model.day.MarketDay;
import backcast.model.report.Amount;
import backcast.model.report.Breakdown;
import backcast.model.report.Charge;
import backcast.model.report.Outcome;
import backcast.model.report.Outcomes;
import backcast.model.report.Section;
import backcast.model.rules.Ambiguity;
import backcast.model.rules.Rulebook;
import backcast.model.rules.Setting;
import backcast.model.rules.Settings;
import backcast.model.steps.Question;
import backcast.model.steps.ResultRow;
import backcast.model.subject.Ledger;
import backcast.model.subject.MarketDesign;
import backcast.model.subject.Subject;
import backcast.model.tables.InputTables;
import backcast.model.tables.Table;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Replacement Reserve and out-of-merit capacity: their payments, charges and causes. */
public final class CapacitySubject implements Subject {
  public static final MarketDesign ZONAL =
      new MarketDesign(
          "zonal",
          "Replacement Reserve Service (RPRS) and Out of Merit Capacity (OOMC)",
          List.of("zonal", "prr666", "prr667", "prr674", "prr676"));

  @Override
  public MarketDesign market() {
    return ZONAL;
  }

  @Override
  public List<Table> inputs() {
    return List.of(
        InputTables.METERED_LOAD,
        CapacityTables.SCHEDULED_LOAD,
        CapacityTables.TRADES,
        CapacityTables.RPRS_PRICES,
        CapacityTables.RPRS_AWARDS,
        CapacityTables.OOMC_INSTRUCTIONS,
        InputTables.RESOURCES,
        InputTables.METERED_GENERATION,
        InputTables.ENERGY_PRICES,
        InputTables.FUEL_PRICES,
        CapacityTables.LOAD_FORECAST,
        InputTables.ZONE_LOAD,
        CapacityTables.CSC_PRICES,
        CapacityTables.SHIFT_FACTORS,
        CapacityTables.NET_INJECTION,
        CapacityTables.CONGESTION_RIGHTS,
        ClaimTables.COST_CLAIMS,
        LowLimits.LOW_LIMITS);
  }

  @Override
  public List<Table> results() {
    return List.of(
        CapacityResults.QSE_HOURLY,
        CapacityResults.RESOURCE_HOURLY,
        CapacityResults.COST_CAUSATION,
        CapacityResults.COST_BY_CAUSE,
        CapacityResults.MARKET_MONTHLY,
        MarketTotals.MARKET_HOURLY,
        ClaimTables.VERIFIED_COSTS);
  }

  @Override
  public List<Setting<?>> settings() {
    return Keys.ALL;
  }

  @Override
  public List<Rulebook> rules() {
    return List.of(
        PaymentRules.RPRS,
        PaymentRules.COSTS,
        PaymentRules.OOMC,
        ClaimRules.BOOK,
        ChargeRules.POSITIONS,
        ChargeRules.CHARGES,
        ChargeRules.CONGESTION,
        ChargeRules.UPLIFT,
        ChargeRules.CAUSATION);
  }

  @Override
  public List<Ambiguity> ambiguities() {
    return Ambiguities.ALL;
  }

  @Override
  public List<Setting<?>> atStake(MarketDay day, Settings settings) {
    return new Ambiguities(DaySettlement.of(day)).atStake(settings);
  }

  @Override
  public List<String> ruleSets() {
    return List.of(
        "zonal",
        "prr666",
        "prr667",
        "prr674",
        "prr676",
        "prr676-submitted",
        "prr692",
        "prr347",
        "as-billed",
        "units-only");
  }

  /** In version 1.0.0, prr347 paid generic cost even where there was a market solution. */
  @Override
  public Settings corrected(Settings stored) {
    return stored.of(Keys.OOMC_FORMULA) == Keys.OomcFormula.REVENUE_CREDIT
            && stored.of(Keys.LOCAL_PAYMENT) == Keys.LocalPayment.GENERIC_COST
        ? stored.with(Keys.LOCAL_PAYMENT, Keys.LocalPayment.MARKET_SOLUTION)
        : stored;
  }

  @Override
  public void checkMonth(MarketDay anyDay, Set<LocalDate> daysWithInput) {
    CostClaims.checkMonth(anyDay, daysWithInput);
  }

  @Override
  public Ledger ledger(Ledger.Outputs outputs) {
    return new CapacityLedger(outputs);
  }

  @Override
  public List<ResultRow> explain(Question question) {
    DaySettlement day = DaySettlement.of(question.market());
    if (!question.isQse()) {
      Payments payments = day.payments(question.settings()).get(question.hour() - 1);
      return Stream.concat(
              ResourceSteps.rows(question, payments).stream(), ClaimSteps.rows(question).stream())
          .toList();
    }
    return day.settle(question.settings()).stream()
        .filter(hour -> hour.hour().number() == question.hour())
        .flatMap(hour -> QseSteps.rows(question, hour).stream())
        .toList();
  }

  @Override
  public Optional<String> whyNoRow(Question question) {
    return Optional.of(
        question.isQse() ? QseSteps.whyNoRow(question) : ResourceSteps.whyNoRow(question));
  }

  @Override
  public List<Amount> amounts() {
    return CapacityAmounts.ALL;
  }

  @Override
  public List<Amount> unsettled(Settings settings, boolean wholeMarket) {
    return settings.of(Keys.ALLOCATION) == Keys.Allocation.NONE
        ? CapacityAmounts.ALL.stream().filter(amount -> !amount.isBilled()).toList()
        : List.of();
  }

  @Override
  public List<Breakdown> breakdowns() {
    return List.of(CapacityAmounts.BY_CAUSE);
  }

  @Override
  public List<Charge> charges() {
    return CapacityAmounts.charges();
  }

  @Override
  public List<Section> summary(Outcomes results) {
    return new CapacitySummary(results).sections();
  }

  @Override
  public Map<String, Object> totals(Outcome results) {
    return CapacitySummary.totals(results);
  }

  @Override
  public List<String> finding(Outcomes results) {
    return new CapacitySummary(results).finding();
  }

  @Override
  public List<Section> report(Outcomes results) {
    return new CapacitySections(results).all();
  }
}
