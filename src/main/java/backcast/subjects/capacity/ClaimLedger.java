package backcast.subjects.capacity;

import static backcast.subjects.capacity.ClaimTables.VERIFIED_COSTS;

import backcast.model.Cents;
import backcast.model.day.MarketDay;
import backcast.model.rules.Settings;
import backcast.model.subject.Ledger;
import backcast.model.tables.RowWriter;
import backcast.subjects.capacity.ClaimTables.NonfuelBasis;
import java.time.LocalDate;

/** The rows of {@code verified_costs}. */
final class ClaimLedger implements Ledger {
  private final Outputs outputs;

  ClaimLedger(Outputs outputs) {
    this.outputs = outputs;
  }

  @Override
  public void add(MarketDay day, Settings settings) {
    LocalDate date = day.day().date();

    for (UnitPayment payment : CostClaims.payments(DaySettlement.of(day), settings)) {
      CostClaim claim = payment.claim();
      if (claim != null) {
        addClaim(date, payment, claim, new ClaimReview(day, claim, settings));
      } else if (!payment.admitsClaim()) {
        day.warn(
            ClaimTables.COST_CLAIMS,
            "RPRS claim left out",
            payment.commitment.resource().name()
                + "'s claim for its RPRS run from "
                + day.hourText(payment.commitment.hours().get(0).hour())
                + " counts only where all RPRS is paid generic cost, as under prr676-submitted; other rule sets leave it out");
      }
    }
  }

  private void addClaim(LocalDate date, UnitPayment payment, CostClaim claim, ClaimReview review) {
    review.warn();
    RowWriter out = outputs.of(VERIFIED_COSTS).date(date);
    out.text(claim.instruction().resource().name())
        .whole(claim.row().whole("first_hour"))
        .text(claim.instruction().resource().qse());
    for (CostClaim.Item item : CostClaim.Item.values()) {
      out.cents(claim.cents(item));
    }
    NonfuelBasis basis = claim.nonfuelBasis();
    out.cents(claim.verifiedCost())
        .cents(Math.negateExact(Cents.sum(payment.topUp(payment.earned()))))
        .text(basis == null ? null : basis.name())
        .flag(review.fuelNeedsDocuments())
        .flag(review.nonfuelNeedsDocuments())
        .end();
  }
}
