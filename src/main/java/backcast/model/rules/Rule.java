package backcast.model.rules;

import backcast.model.Standing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One rule of settlement, declared once in a {@link Rulebook}. Explanations, the report's
 * assumptions and the manual all cite this. It is built up by chained calls, and then only read.
 */
public final class Rule {
  private final String section;
  private final Standing standing;
  private final String wording;
  private final List<String> conditions = new ArrayList<>();
  private Predicate<Settings> inForce = settings -> true;
  private Evidence evidence;
  private @Nullable Setting<?> readings;

  Rule(String section, Standing standing, String wording, Evidence evidence) {
    this.section = section;
    this.standing = standing;
    this.wording = wording;
    this.evidence = evidence;
  }

  /** It is in force only where the setting has one of these values. */
  @SafeVarargs
  public final <T> Rule when(Setting<T> setting, T... values) {
    List<T> allowed = new ArrayList<>();
    StringJoiner text = new StringJoiner("` or `", "`" + setting + ": ", "`");
    for (T value : values) {
      allowed.add(value);
      text.add(Setting.text(value));
    }
    return when(text.toString(), settings -> allowed.contains(settings.of(setting)));
  }

  /** Any other condition, with its words for the manual. */
  public Rule when(String words, Predicate<Settings> condition) {
    conditions.add(words);
    inForce = inForce.and(condition);
    return this;
  }

  /** It plays a part only where the results show this, instead of what its book says. */
  public Rule given(Evidence shown) {
    evidence = shown;
    return this;
  }

  /** Names the setting whose other values are other readings of the same text. */
  public Rule readBy(Setting<?> setting) {
    readings = setting;
    return this;
  }

  public String section() {
    return section;
  }

  public Standing standing() {
    return standing;
  }

  public String wording() {
    return wording;
  }

  public List<String> conditions() {
    return conditions;
  }

  public boolean isInForce(Settings settings) {
    return inForce.test(settings);
  }

  Evidence evidence() {
    return evidence;
  }

  public Optional<Setting<?>> readings() {
    return Optional.ofNullable(readings);
  }
}
