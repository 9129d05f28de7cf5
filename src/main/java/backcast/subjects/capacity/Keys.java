package backcast.subjects.capacity;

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

  public enum Statement {
    FINAL,
    INITIAL
  }

  public enum OomcFormula {
    MINIMUM_ENERGY,
    REVENUE_CREDIT
  }

  public enum RprsPayment {
    HIGHER_OF_BID,
    CLEARING_PRICE,
    GENERIC_COST
  }

  public enum LocalPayment {
    GENERIC_COST,
    AS_BID
  }

  public enum Allocation {
    CLEARING_PRICE,
    CAPPED_AT_COST,
    LOAD_RATIO_SHARE,
    COST_SHARE
  }

  public enum Rights {
    IGNORED,
    NETTED
  }

  public static final Setting<Position> POSITION = Setting.choice("position", Position.ZONAL);
  public static final Setting<Snapshots> SNAPSHOTS =
      Setting.choice("snapshots", Snapshots.RPRS_MARKETS);
  public static final Setting<Mismatch> MISMATCH = Setting.choice("mismatch", Mismatch.NETTED);
  public static final Setting<Statement> STATEMENT = Setting.choice("statement", Statement.FINAL);
  public static final Setting<OomcFormula> OOMC_FORMULA =
      Setting.choice("oomc_formula", OomcFormula.MINIMUM_ENERGY);
  public static final Setting<Boolean> STARTUP_FLOOR = Setting.flag("startup_floor", true);
  public static final Setting<RprsPayment> RPRS_PAYMENT =
      Setting.choice("rprs_payment", RprsPayment.HIGHER_OF_BID);
  public static final Setting<LocalPayment> LOCAL_PAYMENT =
      Setting.choice("local_payment", LocalPayment.GENERIC_COST);
  public static final Setting<Allocation> ALLOCATION =
      Setting.choice("allocation", Allocation.CLEARING_PRICE);
  public static final Setting<BigDecimal> CAP_MULTIPLE = Setting.number("cap_multiple", "2");
  public static final Setting<Boolean> CSC_CHARGE = Setting.flag("csc_charge", true);
  public static final Setting<Rights> CONGESTION_RIGHTS =
      Setting.choice("congestion_rights", Rights.IGNORED);

  /** Gas claimed at this multiple of the FIP, or more, needs documents. It changes no amount. */
  public static final Setting<BigDecimal> FUEL_DOCUMENTS_MULTIPLE =
      Setting.number("fuel_documents_multiple", "1.1");

  public static final Setting<GenericCosts> GENERIC_COSTS =
      new Setting<>("generic_costs", GenericCosts.class, GenericCosts.BUILT_IN, new CostSyntax());

  /** In the order a rule set is printed. */
  static final List<Setting<?>> ALL =
      List.of(
          POSITION,
          SNAPSHOTS,
          MISMATCH,
          STATEMENT,
          OOMC_FORMULA,
          STARTUP_FLOOR,
          RPRS_PAYMENT,
          LOCAL_PAYMENT,
          ALLOCATION,
          CAP_MULTIPLE,
          CSC_CHARGE,
          CONGESTION_RIGHTS,
          FUEL_DOCUMENTS_MULTIPLE,
          GENERIC_COSTS);

  private Keys() {}
}
