package backcast.subjects.ancillary;

/**
 * An MCPC and where it came from.
 *
 * @param mcpc $/MW for the hour, in millionths
 * @param from the market that set it: under a fallback or a substitution, another one
 */
public record Price(long mcpc, Source source, ServiceAuction from) {

  /** How a market came by its MCPC. */
  public enum Source {
    BIDS,
    GIVEN,
    PREVIOUS_DAY,
    SUBSTITUTED
  }
}
