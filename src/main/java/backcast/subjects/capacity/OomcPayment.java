package backcast.subjects.capacity;

import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.Quotient;
import backcast.model.Split;
import backcast.model.rules.Settings;
import backcast.model.tables.TableRow;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Protocols 6.8.2.2: what an OOMC instruction is paid. */
public final class OomcPayment {
  /** 6.8.2.2(5): verified costs earn a tenth on top. */
  public static final BigDecimal PREMIUM = new BigDecimal("1.1");

  private final DaySettlement day;
  private final Commitment instruction;
  private final GenericPayment generic;
  private final Settings settings;

  public OomcPayment(DaySettlement day, Commitment instruction, Settings settings) {
    this.day = day;
    this.instruction = instruction;
    this.generic = new GenericPayment(day.market(), day.deployments(), instruction, settings);
    this.settings = settings;
  }

  public GenericPayment generic() {
    return generic;
  }

  /** Cents for each hour. Money paid to the QSE is negative. */
  public long[] payments() {
    long[] earned = earned();
    long[] topUp = topUp(earned);
    long[] payments = new long[earned.length];
    Arrays.setAll(payments, h -> Math.negateExact(Math.addExact(earned[h], topUp[h])));
    return payments;
  }

  /** {@code round(min(bid × mw, startup + operating))} for each hour; with no bid, no cap. */
  public long[] earned() {
    BigDecimal bid = instruction.row().decimalOrNull("bid");
    long[] earned = new long[instruction.length()];
    for (int h = 0; h < earned.length; h++) {
      Deployment hour = instruction.hours().get(h);
      Quotient cost = generic.cost(hour);
      earned[h] = (bid == null ? cost : cost.min(bid.multiply(Micros.decimal(hour.mw())))).round();
    }
    return earned;
  }

  /** The instruction's itemised claim. Null when there is none, and on an initial statement. */
  public @Nullable CostClaim claim() {
    TableRow claim = CostClaims.find(day.market(), instruction);
    if (claim != null && instruction.row().has("verified_cost")) {
      day.market()
          .error(
              ClaimTables.COST_CLAIMS,
              "claim and verified_cost",
              claim.keyText()
                  + " is a claim for an instruction that already has a verified_cost; give one or"
                  + " the other"
                  + claim.origin());
    }
    return claim == null || !isFinal() ? null : new CostClaim(day, instruction, claim, settings);
  }

  /** As given, or as claimed. Null when there is none, and on an initial statement. */
  public @Nullable BigDecimal verifiedCost() {
    CostClaim claim = claim();
    if (claim != null) {
      return Cents.dollars(claim.verifiedCost());
    }
    return isFinal() ? instruction.row().decimalOrNull("verified_cost") : null;
  }

  private boolean isFinal() {
    return settings.of(Keys.STATEMENT) == Keys.Statement.FINAL;
  }

  /** What the verified cost adds to each hour, above any bid cap. */
  public long[] topUp(long[] earned) {
    BigDecimal verified = verifiedCost();
    long shortfall =
        verified == null
            ? 0
            : Math.subtractExact(Cents.round(PREMIUM.multiply(verified)), Cents.sum(earned));
    long[] equally = new long[earned.length];
    Arrays.fill(equally, 1);
    return Split.of(Math.max(0, shortfall), equally);
  }
}
