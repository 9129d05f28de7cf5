package backcast.subjects.capacity;

import backcast.model.Cents;
import backcast.model.Split;
import backcast.model.rules.Settings;
import backcast.model.tables.TableRow;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a commitment is paid: what its hours earn, topped up to any verified cost (6.8.2.2(5)). */
public abstract sealed class UnitPayment permits OomcPayment, RprsPayment {
  /** Verified costs earn a tenth on top. */
  public static final BigDecimal PREMIUM = new BigDecimal("1.1");

  final DaySettlement day;
  final Commitment commitment;
  final Settings settings;
  private final GenericPayment generic;

  UnitPayment(DaySettlement day, Commitment commitment, Settings settings) {
    this.day = day;
    this.commitment = commitment;
    this.settings = settings;
    this.generic = new GenericPayment(day.market(), day.deployments(), commitment, settings);
  }

  public static UnitPayment of(DaySettlement day, Commitment commitment, Settings settings) {
    return commitment.service() == Deployment.Service.OOMC
        ? new OomcPayment(day, commitment, settings)
        : new RprsPayment(day, commitment, settings);
  }

  /** Cents for each hour before any top-up, positive when the QSE is paid. */
  public abstract long[] earned();

  /** Whether the hour is paid generic cost, which covers its energy at the low limit. */
  public abstract boolean isAtGenericCost(int hour);

  /** Whether the rules let it recover verified costs. */
  abstract boolean admitsClaim();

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

  /** Its itemised claim. Null when there is none that counts, and on an initial statement. */
  public @Nullable CostClaim claim() {
    TableRow claim = admitsClaim() ? CostClaims.find(day.market(), commitment) : null;
    if (claim != null && givenCost() != null) {
      day.market()
          .error(
              ClaimTables.COST_CLAIMS,
              "claim and verified_cost",
              claim.keyText()
                  + " is a claim for an instruction that already has a verified_cost; give one or"
                  + " the other"
                  + claim.origin());
    }
    return claim == null || !isFinal() ? null : new CostClaim(day, commitment, claim, settings);
  }

  /** As given, or as claimed. Null when there is none, and on an initial statement. */
  public @Nullable BigDecimal verifiedCost() {
    CostClaim claim = claim();
    if (claim != null) {
      return Cents.dollars(claim.verifiedCost());
    }
    return isFinal() ? givenCost() : null;
  }

  private @Nullable BigDecimal givenCost() {
    return commitment.service() == Deployment.Service.OOMC
        ? commitment.row().decimalOrNull("verified_cost")
        : null;
  }

  private boolean isFinal() {
    return settings.of(Keys.STATEMENT) == Keys.StatementRun.FINAL;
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
