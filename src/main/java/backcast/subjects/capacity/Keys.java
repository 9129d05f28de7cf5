package backcast.subjects.capacity;

import backcast.model.rules.Formula;
import backcast.model.rules.FormulaSyntax;
import backcast.model.rules.Parameters;
import backcast.model.rules.Setting;
import java.math.BigDecimal;
import java.util.List;

/** The settings of RPRS and OOMC settlement. docs/reference/rules.md gives each one's formula. */
public final class Keys {
  public enum Position {
    ZONAL,
    SYSTEM_WIDE
  }

  public enum Snapshots {
    RPRS_MARKETS,
    DAY_AHEAD
  }

  public enum Mismatch {
    NETTED,
    SEPARATE
  }

  public enum StatementRun {
    FINAL,
    INITIAL
  }

  public enum OomcFormula {
    MINIMUM_ENERGY,
    REVENUE_CREDIT
  }

  public enum RprsPay {
    HIGHER_OF_BID,
    CLEARING_PRICE,
    GENERIC_COST
  }

  public enum LocalPayment {
    GENERIC_COST,
    AS_BID,
    /** PRR347: as bid, but an award with no bid at all is no market solution. */
    MARKET_SOLUTION
  }

  public enum Allocation {
    CLEARING_PRICE,
    CAPPED_AT_COST,
    LOAD_RATIO_SHARE,
    COST_SHARE,
    CAUSED_SHARE,
    FORMULA,
    NONE
  }

  public enum ZonalSnapshot {
    LARGEST,
    FIRST,
    LAST
  }

  public enum SystemMismatch {
    SUM_OF_PEAKS,
    COINCIDENT
  }

  public enum SystemPrice {
    HIGHEST,
    AVERAGE,
    LOWEST
  }

  public enum NegativeGeneration {
    ZERO,
    AS_METERED
  }

  public enum ClawbackLosses {
    OFFSET,
    IGNORED
  }

  public enum ChargeCap {
    MARKET_RPRS,
    ALL_RPRS
  }

  public enum CscFlow {
    PEAK,
    AVERAGE
  }

  public enum Counterflow {
    IGNORED,
    CREDITED
  }

  public enum Rights {
    IGNORED,
    NETTED
  }

  public static final Setting<Position> POSITION = Setting.choice("position", Position.ZONAL);
  public static final Setting<Snapshots> SNAPSHOTS =
      Setting.choice("snapshots", Snapshots.RPRS_MARKETS);
  public static final Setting<Mismatch> MISMATCH = Setting.choice("mismatch", Mismatch.NETTED);
  public static final Setting<StatementRun> STATEMENT =
      Setting.choice("statement", StatementRun.FINAL);
  public static final Setting<OomcFormula> OOMC_FORMULA =
      Setting.choice("oomc_formula", OomcFormula.MINIMUM_ENERGY);
  public static final Setting<Boolean> STARTUP_FLOOR = Setting.flag("startup_floor", true);
  public static final Setting<RprsPay> RPRS_PAYMENT =
      Setting.choice("rprs_payment", RprsPay.HIGHER_OF_BID);
  public static final Setting<LocalPayment> LOCAL_PAYMENT =
      Setting.choice("local_payment", LocalPayment.GENERIC_COST);
  public static final Setting<Allocation> ALLOCATION =
      Setting.choice("allocation", Allocation.CLEARING_PRICE);
  public static final Setting<BigDecimal> CAP_MULTIPLE = Setting.number("cap_multiple", "2");
  public static final Setting<Boolean> CSC_CHARGE = Setting.flag("csc_charge", true);
  public static final Setting<Rights> CONGESTION_RIGHTS =
      Setting.choice("congestion_rights", Rights.IGNORED);

  public static final Setting<Formula> CHARGE =
      FormulaSyntax.setting(ALLOCATION, Allocation.FORMULA, FormulaCharge.NAMES);

  // Other readings of assumed rules. Each default is the reading that version 1.0.0 settled by.
  public static final Setting<ZonalSnapshot> ZONAL_SNAPSHOT =
      Setting.choice("zonal_snapshot", ZonalSnapshot.LARGEST);
  public static final Setting<SystemMismatch> SYSTEM_MISMATCH =
      Setting.choice("system_mismatch", SystemMismatch.SUM_OF_PEAKS);
  public static final Setting<SystemPrice> SYSTEM_PRICE =
      Setting.choice("system_price", SystemPrice.HIGHEST);
  public static final Setting<Boolean> OOMC_FLOOR = Setting.flag("oomc_floor", false);
  public static final Setting<NegativeGeneration> NEGATIVE_GENERATION =
      Setting.choice("negative_generation", NegativeGeneration.ZERO);
  public static final Setting<ClawbackLosses> CLAWBACK_LOSSES =
      Setting.choice("clawback_losses", ClawbackLosses.OFFSET);
  public static final Setting<ChargeCap> CHARGE_CAP =
      Setting.choice("charge_cap", ChargeCap.MARKET_RPRS);
  public static final Setting<CscFlow> CSC_FLOW = Setting.choice("csc_flow", CscFlow.PEAK);
  public static final Setting<Counterflow> CSC_COUNTERFLOW =
      Setting.choice("csc_counterflow", Counterflow.IGNORED);

  /** Gas claimed at this multiple of the FIP, or more, needs documents. It changes no amount. */
  public static final Setting<BigDecimal> FUEL_DOCUMENTS_MULTIPLE =
      Setting.number("fuel_documents_multiple", "1.1");

  public static final Setting<GenericCosts> GENERIC_COSTS =
      new Setting<>("generic_costs", GenericCosts.class, GenericCosts.BUILT_IN, new CostSyntax());

  /** In the order a rule set is printed. */
  public static final List<Setting<?>> ALL =
      List.of(
          POSITION,
          SNAPSHOTS,
          ZONAL_SNAPSHOT,
          MISMATCH,
          SYSTEM_MISMATCH,
          SYSTEM_PRICE,
          STATEMENT,
          OOMC_FORMULA,
          STARTUP_FLOOR,
          OOMC_FLOOR,
          NEGATIVE_GENERATION,
          CLAWBACK_LOSSES,
          RPRS_PAYMENT,
          LOCAL_PAYMENT,
          ALLOCATION,
          CHARGE,
          Parameters.SETTING,
          CAP_MULTIPLE,
          CHARGE_CAP,
          CSC_CHARGE,
          CSC_FLOW,
          CSC_COUNTERFLOW,
          CONGESTION_RIGHTS,
          FUEL_DOCUMENTS_MULTIPLE,
          GENERIC_COSTS);

  private Keys() {}
}
