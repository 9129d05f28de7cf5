package backcast.subjects.ruc;

import backcast.model.rules.Formula;
import backcast.model.rules.FormulaSyntax;
import backcast.model.rules.Parameters;
import backcast.model.rules.Setting;
import java.math.BigDecimal;
import java.util.List;

/** RUC's keys in a rule file. */
final class RucKeys {
  /** How much of a unit's profit is taken back. */
  enum Clawback {
    FULL,
    FACTORS,
    NONE
  }

  /** Who pays for make-whole. */
  enum RucAllocation {
    COST_SHARE,
    LOAD_RATIO_SHARE,
    FORMULA,
    NONE
  }

  /** Which commitments the capacity-short charge covers. */
  enum ShortPayFor {
    ALL,
    CAPACITY
  }

  /** When a run's share of capacity counts against a QSE's shortfall in later runs. */
  enum CapacityCredit {
    ALWAYS,
    WHEN_CHARGED
  }

  static final Setting<Clawback> CLAWBACK = Setting.choice("clawback", Clawback.FULL);
  static final Setting<RucAllocation> ALLOCATION =
      Setting.choice("allocation", RucAllocation.COST_SHARE);
  static final Setting<Formula> CHARGE =
      FormulaSyntax.setting(ALLOCATION, RucAllocation.FORMULA, RunCharge.NAMES);
  static final Setting<BigDecimal> CAP_MULTIPLE = Setting.number("cap_multiple", "2");
  static final Setting<ShortPayFor> SHORT_PAY_FOR =
      Setting.choice("short_pay_for", ShortPayFor.ALL);
  static final Setting<CapacityCredit> CAPACITY_CREDIT =
      Setting.choice("capacity_credit", CapacityCredit.ALWAYS);

  static final List<Setting<?>> ALL =
      List.of(
          CLAWBACK,
          ALLOCATION,
          CHARGE,
          Parameters.SETTING,
          CAP_MULTIPLE,
          SHORT_PAY_FOR,
          CAPACITY_CREDIT);

  private RucKeys() {}
}
