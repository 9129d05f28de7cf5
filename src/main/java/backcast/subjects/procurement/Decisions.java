package backcast.subjects.procurement;

import java.util.List;

/** For each candidate, the hours in which the search has so far put it on line and off line. */
final class Decisions {
  private final List<Candidate> candidates;
  private final int[] on;
  private final int[] off;

  private Decisions(List<Candidate> candidates, int[] on, int[] off) {
    this.candidates = candidates;
    this.on = on;
    this.off = off;
  }

  static Decisions none(List<Candidate> candidates) {
    int[] on = candidates.stream().mapToInt(unit -> unit.bought).toArray();
    int[] off = candidates.stream().mapToInt(unit -> ~unit.possible(~0, unit.bought, 0)).toArray();
    return new Decisions(candidates, on, off);
  }

  int on(int unit) {
    return on[unit];
  }

  int off(int unit) {
    return off[unit];
  }

  /** With one unit's hours replaced, and all that its limits then imply. They must allow it. */
  Decisions with(int unit, int onHours, int offHours) {
    Candidate candidate = candidates.get(unit);
    Decisions next = new Decisions(candidates, on.clone(), off.clone());
    next.on[unit] = candidate.forced(onHours, offHours);
    next.off[unit] = ~candidate.possible(~0, onHours, offHours);
    return next;
  }
}
