package backcast.model.tables;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.engine.publish.RunsTable;
import backcast.model.subject.Catalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * docs/reference/columns.md is made from the table declarations. Pass -Drewrite to make it again.
 */
class ColumnsPageTest {
  private static final Path PAGE = Path.of("docs/reference/columns.md");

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
            # Columns

            Every table's columns, generated from their declarations. [Tables](tables.md) covers formats and checks.
            Key columns are in bold. A column marked `?` may be empty, and in input it may be absent.
            """);
    section(page, "Input", Catalog.INPUTS);
    section(page, "Results", Catalog.RESULTS);
    section(page, "Record of runs", List.of(RunsTable.RUNS));
    return page.toString();
  }

  private static void section(StringBuilder page, String title, List<Table> tables) {
    page.append("\n## " + title + "\n\n| Table | Holds | Columns |\n| --- | --- | --- |\n");
    for (Table table : tables) {
      List<String> columns = table.columns().stream().map(ColumnsPageTest::describe).toList();
      page.append(
          "| `" + table + "` | " + table.about() + " | " + String.join(", ", columns) + " |\n");
    }
  }

  private static String describe(Column column) {
    List<String> notes = new ArrayList<>();
    if (!column.choices().isEmpty()) {
      notes.add("`" + String.join("`, `", column.choices()) + "`");
    }
    if (column.sign() != Column.Sign.ANY) {
      notes.add(column.sign() == Column.Sign.POSITIVE ? "> 0" : "≥ 0");
    }
    if (!column.note().isEmpty()) {
      notes.add(column.note());
    }
    String name = column.key() ? "**" + column.name() + "**" : column.name();
    return name
        + (column.optional() ? "?" : "")
        + (notes.isEmpty() ? "" : " (" + String.join("; ", notes) + ")");
  }
}
