package backcast.model.rules;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.subject.Catalog;
import backcast.model.subject.MarketDesign;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** docs/reference/standings.md is made from the rulebooks. Pass -Drewrite to make it again. */
class StandingsPageTest {
  private static final Path PAGE = Path.of("docs/reference/standings.md");

  @Test
  void thePageMatchesTheDeclarations() throws IOException {
    if (System.getProperty("rewrite") != null) {
      Files.writeString(PAGE, page());
    }
    assertThat(PAGE).hasContent(page());
  }

  private static String page() {
    StringBuilder page =
        new StringBuilder(
            """
            # Rules and their standing

            Every rule that backcast follows, generated from the declarations that `explain` and the report also cite.
            [Settlement rules](rules.md) has the formulas and the terms. A numbered source is a section of ERCOT's Protocols,
            and a PRR is a request to revise them. The source texts are incomplete, so each rule has a standing:

            | Standing | Meaning |
            | --- | --- |
            | printed | A source text has the equation or table |
            | prose | A source says it in words, and the equation is our reading of them |
            | assumed | No source that we have settles it, so we chose |
            """);
    Set<Rulebook> listed = new HashSet<>();
    for (MarketDesign market : Catalog.MARKETS) {
      page.append("\n## The " + market.name() + " market\n");
      for (Rulebook book : Catalog.rules(market.name())) {
        if (listed.add(book)) {
          page.append(
              "\n### "
                  + book.title()
                  + "\n\n| Rule | Source | Standing | Settings |\n| --- | --- | --- | --- |\n");
          book.rules().forEach(rule -> page.append(row(rule)));
        }
      }
    }
    return page.toString();
  }

  private static String row(Rule rule) {
    List<String> settings = new ArrayList<>();
    if (!rule.conditions().isEmpty()) {
      settings.add("Only with " + String.join(", and ", rule.conditions()));
    }
    rule.readings().ifPresent(setting -> settings.add("`" + setting + "` offers another reading"));
    return "| "
        + String.join(
            " | ",
            rule.wording(),
            rule.section(),
            rule.standing().toString(),
            String.join(". ", settings))
        + " |\n";
  }
}
