package backcast.study.reconcile;

import backcast.model.Problems;
import backcast.study.readings.ReadingSums;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** How far each rule set, under each combination of readings, is from the bill on the days seen. */
public final class SearchScores implements Serializable {
  private static final long serialVersionUID = 1;

  /** The sizes of the differences beyond the tolerance, in cents. */
  static final String DISTANCE = "distance";

  static final String MATCHING = "matching";
  static final String DIFFERING = "differing";

  /** The days that the combination could not settle. */
  static final String FAILED = "failed";

  final Uncompared uncompared = new Uncompared();
  final Set<LocalDate> days = new HashSet<>();
  private final Map<String, ReadingSums> sums = new HashMap<>();
  private final Map<String, Problems> failures = new HashMap<>();

  ReadingSums of(String ruleSet) {
    return sums.computeIfAbsent(ruleSet, absent -> new ReadingSums());
  }

  /** Why combinations of the rule set could not be settled. */
  Problems failures(String ruleSet) {
    return failures.computeIfAbsent(ruleSet, absent -> new Problems(1));
  }

  void addAll(SearchScores other) {
    uncompared.addAll(other.uncompared);
    days.addAll(other.days);
    other.sums.forEach((ruleSet, more) -> of(ruleSet).addAll(more));
    other.failures.forEach((ruleSet, more) -> failures(ruleSet).addAll(more));
  }
}
