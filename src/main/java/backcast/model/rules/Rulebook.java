package backcast.model.rules;

import backcast.model.Standing;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The rules of one topic, in the order declared. Each wording is a whole sentence. */
public final class Rulebook {
  private final String title;
  private final Evidence evidence;
  private final List<Rulebook> restsOn;
  private final List<Rule> rules = new ArrayList<>();

  /** The books that it rests on play a part wherever it does. */
  public Rulebook(String title, Evidence evidence, Rulebook... restsOn) {
    this.restsOn = List.of(restsOn);
    this.title = title;
    this.evidence = evidence;
  }

  public Rule printed(String section, String wording) {
    return declare(section, Standing.PRINTED, wording);
  }

  public Rule prose(String section, String wording) {
    return declare(section, Standing.PROSE, wording);
  }

  public Rule assumed(String section, String wording) {
    return declare(section, Standing.ASSUMED, wording);
  }

  private Rule declare(String section, Standing standing, String wording) {
    Rule rule = new Rule(section, standing, wording, evidence);
    rules.add(rule);
    return rule;
  }

  public String title() {
    return title;
  }

  public List<Rule> rules() {
    return rules;
  }

  /** The rules that played a part in the results, whichever settings gave them. */
  public Stream<Rule> shownIn(Function<Table, List<TableRow>> results) {
    return Stream.concat(
        rules.stream().filter(rule -> rule.evidence().isIn(results)),
        restsOn.stream()
            .filter(book -> evidence.isIn(results))
            .flatMap(book -> book.rules.stream()));
  }
}
