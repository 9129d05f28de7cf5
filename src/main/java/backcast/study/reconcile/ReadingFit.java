package backcast.study.reconcile;

import backcast.files.rules.RuleFiles;
import backcast.files.rules.RulePrinter;
import backcast.model.Cents;
import backcast.model.rules.Combinations;
import backcast.model.rules.RuleSet;
import backcast.model.rules.Setting;
import backcast.study.readings.ReadingSums;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The combinations of one rule set's readings that are nearest to the bill. */
final class ReadingFit {
  /**
   * One value of one setting.
   *
   * @param distance that of the best combination with it; null where none could be settled
   */
  record ReadingScore(String reading, @Nullable BigDecimal distance, boolean fits) {}

  private static final String NAME = "fitted";

  private final RuleSet rules;
  private final Combinations all;
  private final ReadingSums sums;
  private final long[] distances;
  private final long[] failed;
  private final long least;

  ReadingFit(RuleSet rules, Combinations all, ReadingSums sums) {
    this.rules = rules;
    this.all = all;
    this.sums = sums;
    distances = sums.of(SearchScores.DISTANCE, all);
    failed = sums.of(SearchScores.FAILED, all);
    least = settled(c -> true).mapToLong(c -> distances[c]).min().orElse(Long.MAX_VALUE);
  }

  private IntStream settled(IntPredicate wanted) {
    return IntStream.range(0, all.size()).filter(c -> failed[c] == 0).filter(wanted);
  }

  private boolean fits(int combination) {
    return failed[combination] == 0 && distances[combination] == least;
  }

  String name() {
    return rules.name();
  }

  long combinations() {
    return all.size();
  }

  /** How many combinations could be settled. With none, nothing else here has a meaning. */
  long tried() {
    return settled(c -> true).count();
  }

  long fitting() {
    return settled(this::fits).count();
  }

  BigDecimal distance() {
    return Cents.dollars(least);
  }

  /** Of those that fit, one that departs least from the rule set. */
  private int chosen() {
    return all.nearest(all.of(rules.base()), this::fits);
  }

  long matching() {
    return sums.of(SearchScores.MATCHING, all)[chosen()];
  }

  long differing() {
    return sums.of(SearchScores.DIFFERING, all)[chosen()];
  }

  Map<String, String> departures() {
    return all.departures(chosen(), all.of(rules.base()));
  }

  /** By the setting's key. */
  Map<String, List<ReadingScore>> scores() {
    Map<String, List<ReadingScore>> scores = new LinkedHashMap<>();
    for (int s = 0; s < all.settings().size(); s++) {
      List<ReadingScore> readings = new ArrayList<>();
      for (int choice = 0; choice < all.choices(s); choice++) {
        readings.add(score(s, choice));
      }
      scores.put(all.keys().get(s), readings);
    }
    return scores;
  }

  private ReadingScore score(int setting, int choice) {
    String reading = Setting.text(all.settings().get(setting).choices().get(choice));
    return settled(c -> all.choice(c, setting) == choice)
        .mapToObj(c -> distances[c])
        .min(Long::compare)
        .map(cents -> new ReadingScore(reading, Cents.dollars(cents), cents == least))
        .orElse(new ReadingScore(reading, null, false));
  }

  /** The readings of each setting that are in a combination that fits. */
  Map<String, List<String>> fittingReadings() {
    Map<String, List<String>> fitting = new LinkedHashMap<>();
    scores()
        .forEach(
            (key, readings) ->
                fitting.put(
                    key,
                    readings.stream()
                        .filter(ReadingScore::fits)
                        .map(ReadingScore::reading)
                        .toList()));
    return fitting;
  }

  /** Whether each reading that fits does so whichever of the others' go with it. */
  boolean mixesFreely() {
    return fittingReadings().values().stream().mapToLong(List::size).reduce(1, Math::multiplyExact)
        == fitting();
  }

  String ruleFile() {
    int chosen = chosen();
    StringBuilder file = new StringBuilder();
    if (RuleFiles.BUILT_IN.contains(name()) && RuleFiles.load(name()).equals(rules)) {
      file.append("name: " + NAME + "\nextends: ").append(name()).append('\n');
      departures()
          .forEach((key, value) -> file.append(key).append(": ").append(value).append('\n'));
    } else {
      file.append(RulePrinter.inFull(rules.edited(NAME, day -> all.applied(day, chosen))));
    }
    fittingReadings()
        .forEach(
            (key, readings) -> {
              if (readings.size() > 1) {
                file.append("# Not told apart by the statement: ")
                    .append(key)
                    .append(' ')
                    .append(String.join(" or ", readings))
                    .append('\n');
              }
            });
    return file.toString();
  }
}
