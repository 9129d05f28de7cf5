package backcast.model.tables;

import backcast.model.Problems;
import backcast.model.rules.RuleSet;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What every task has: the small tables that are not by day, and what else the run was given. */
public final class ReferenceTables implements Serializable {
  private static final long serialVersionUID = 1;
  private final Map<Table, KeyedRows> rows = new HashMap<>();
  private final Set<Table> given = new HashSet<>();
  private final Map<String, RuleSet> ruleSets = new ConcurrentHashMap<>();

  /** For a table with valid_from and valid_to, both included and both optional. */
  public static boolean isValidOn(TableRow row, LocalDate day) {
    return !(row.has("valid_from") && day.isBefore(row.date("valid_from")))
        && !(row.has("valid_to") && day.isAfter(row.date("valid_to")));
  }

  public void add(TableRow row, Problems problems) {
    rows.computeIfAbsent(row.table(), absent -> new KeyedRows()).add(row, problems);
  }

  public Collection<TableRow> rows(Table table) {
    KeyedRows found = rows.get(table);
    return found == null ? List.of() : found.all();
  }

  public void markGiven(Collection<Table> tables) {
    given.addAll(tables);
  }

  /** Whether the input has the table at all, by day or not, even with no rows. */
  public boolean isGiven(Table table) {
    return given.contains(table);
  }

  /** Lets input rows refer to these rule sets by name. The first of each name stands. */
  public void addRuleSets(Collection<RuleSet> named) {
    named.forEach(rules -> ruleSets.putIfAbsent(rules.name(), rules));
  }

  /** A copy in which these rule sets take the place of any with their names. */
  public ReferenceTables rereading(Collection<RuleSet> named) {
    ReferenceTables copy = new ReferenceTables();
    copy.rows.putAll(rows);
    copy.markGiven(given);
    copy.addRuleSets(named);
    copy.addRuleSets(ruleSets.values());
    return copy;
  }

  public Optional<RuleSet> ruleSet(String name) {
    return Optional.ofNullable(ruleSets.get(name));
  }
}
