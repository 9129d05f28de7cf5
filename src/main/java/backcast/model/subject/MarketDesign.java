package backcast.model.subject;

import java.util.List;

/**
 * The rules of one era, which a rule set belongs to.
 *
 * @param about what QSEs are charged for in it, spelt out for the reader of a report
 * @param byDefault the rule sets that run when none is named; a study compares the first two
 */
public record MarketDesign(String name, String about, List<String> byDefault) {}
