package backcast.model.report;

import java.util.List;

/**
 * One figure that each QSE has in each month: a column of a result table, summed over the QSE's
 * rows. Charges are positive, and money paid to the QSE negative. An empty cell makes it unknown.
 *
 * @param key its name in JSON and CSV
 * @param about what it is for, to follow "payments for" or "charge for"
 * @param note a sentence that says what is in it, or nothing
 */
public record Amount(
    String key, String title, Role role, String about, String note, List<Posting> postings) {
  /** The sum of the amounts that are billed. */
  public static final Amount NET = of("net_amount", "Net of all charges and payments", Role.NET);

  /** What a study makes of it. A market has one amount of each of the first four. */
  public enum Role {
    SHORT_MWH,
    /** The part of the total charge that falls on a QSE for being short. */
    SHORT_CHARGE,
    CAUSED_COST,
    /** The cost whose allocation is studied. */
    TOTAL_CHARGE,
    /** Any other money that changes hands. No dollar is in two of these, or also in the total. */
    OTHER_BILLED,
    /** A further measure in dollars, shown only where the results have it. */
    MEASURE,
    /** The least that the total charge can be, for where it is unknown. */
    LOW_BOUND,
    /** The most that it can be. */
    HIGH_BOUND,
    NET
  }

  public static Amount of(String key, String title, Role role, Posting... postings) {
    return new Amount(key, title, role, title, "", List.of(postings));
  }

  public Amount describing(String subject, String sentence) {
    return new Amount(key, title, role, subject, sentence, postings);
  }

  public boolean isBound() {
    return role == Role.LOW_BOUND || role == Role.HIGH_BOUND;
  }

  /** Whether it is a part of {@link #NET}. */
  public boolean isBilled() {
    return role == Role.TOTAL_CHARGE || role == Role.OTHER_BILLED;
  }

  /** Whether its change has winners and losers, and is split among settings. */
  public boolean hasWinners() {
    return isBilled() || role == Role.NET;
  }
}
