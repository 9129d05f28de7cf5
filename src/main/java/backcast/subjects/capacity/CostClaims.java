package backcast.subjects.capacity;

import static backcast.subjects.capacity.ClaimTables.COST_CLAIMS;

import backcast.model.day.MarketDay;
import backcast.model.rules.Settings;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.ClaimTables.NonfuelBasis;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Matches the rows of {@code cost_claims} with their instructions, and with each other. */
public final class CostClaims {
  private static final int DAY = COST_CLAIMS.indexOf("instruction_day");
  private static final int RESOURCE = COST_CLAIMS.indexOf("resource");
  private static final Comparator<TableRow> IN_TIME =
      Comparator.<TableRow, LocalDate>comparing(row -> row.date("instruction_day"))
          .thenComparingInt(row -> row.whole("first_hour"));

  private CostClaims() {}

  /** The day's payments that have a claim. A claim with no instruction or run is an error. */
  public static List<UnitPayment> payments(DaySettlement day, Settings settings) {
    MarketDay market = day.market();
    List<TableRow> unmatched = new ArrayList<>();
    for (TableRow claim : all(market)) {
      if (market.day().date().equals(claim.value(DAY))) {
        unmatched.add(claim);
      }
    }
    List<UnitPayment> payments = new ArrayList<>();
    for (Commitment commitment : day.deployments().commitments()) {
      if (unmatched.removeIf(claim -> isFor(claim, commitment))) {
        payments.add(UnitPayment.of(day, commitment, settings));
      }
    }
    unmatched.forEach(claim -> reportUnmatched(market, claim));
    return payments;
  }

  /** A claim dated on a day with no input at all would otherwise be dropped unseen. */
  public static void checkMonth(MarketDay anyDay, Set<LocalDate> daysWithInput) {
    for (TableRow claim : all(anyDay)) {
      LocalDate date = claim.date("instruction_day");
      if (YearMonth.from(date).equals(anyDay.day().month()) && !daysWithInput.contains(date)) {
        reportUnmatched(anyDay, claim);
      }
    }
  }

  private static void reportUnmatched(MarketDay market, TableRow claim) {
    market.error(
        COST_CLAIMS,
        "no instruction",
        claim.keyText()
            + " matches no row of oomc_instructions, nor the first hour of a run of rprs_awards"
            + claim.origin());
  }

  static @Nullable TableRow find(MarketDay market, Commitment instruction) {
    LocalDate date = market.day().date();
    for (TableRow claim : all(market)) {
      if (date.equals(claim.value(DAY)) && isFor(claim, instruction)) {
        return claim;
      }
    }
    return null;
  }

  /** The resource's first claim of the calendar year that chose generic, if before this one. */
  static @Nullable TableRow earlierGenericChoice(MarketDay market, TableRow claim) {
    String resource = claim.text("resource");
    int year = claim.date("instruction_day").getYear();
    return all(market).stream()
        .filter(other -> resource.equals(other.value(RESOURCE)))
        .filter(other -> NonfuelBasis.GENERIC.name().equals(other.textOrNull("nonfuel_basis")))
        .filter(other -> other.date("instruction_day").getYear() == year)
        .filter(other -> IN_TIME.compare(other, claim) < 0)
        .min(IN_TIME)
        .orElse(null);
  }

  private static boolean isFor(TableRow claim, Commitment commitment) {
    return commitment.resource().name().equals(claim.value(RESOURCE))
        && commitment.hours().get(0).hour() == claim.whole("first_hour");
  }

  private static Collection<TableRow> all(MarketDay market) {
    return market.references().tables().rows(COST_CLAIMS);
  }
}
