package backcast.model.rules;

import backcast.model.Standing;
import java.util.ArrayList;
import java.util.List;

/** The rules of one topic, in the order declared. Each wording is a whole sentence. */
public final class Rulebook {
  private final String title;
  private final Evidence evidence;
  private final List<Rule> rules = new ArrayList<>();

  public Rulebook(String title, Evidence evidence) {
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
}
