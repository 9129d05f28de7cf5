package backcast.subjects.procurement;

/**
 * What the search has settled for one unit.
 *
 * @param on the hours in which it must be on line
 * @param off the hours in which it must not
 * @param runs whether it must be on line in some hour
 */
record Decision(int on, int off, boolean runs) {
  static Decision open(Candidate candidate) {
    return new Decision(candidate.bought, 0, false);
  }

  boolean allows(int hours) {
    return (on & ~hours) == 0 && (off & hours) == 0 && (hours != 0 || !runs);
  }

  Decision withOn(int hours) {
    return new Decision(on | hours, off, true);
  }

  Decision withOff(int hours) {
    return new Decision(on, off | hours, runs);
  }
}
