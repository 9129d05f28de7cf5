package backcast.study.explain;

import backcast.model.rules.Rule;
import backcast.model.steps.InputRow;
import backcast.model.steps.Quantity;
import backcast.model.steps.ResultRow;
import backcast.model.steps.Step;
import backcast.model.steps.Working;
import backcast.model.tables.TableRow;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;

/** An explanation for programs. Decimals are strings, so that no reader turns them into floats. */
final class JsonView {
  private static final ObjectMapper JSON = new ObjectMapper();

  private JsonView() {}

  static String of(Explanation explanation) {
    ObjectNode root = JSON.createObjectNode();
    root.put("rule_set", explanation.ruleSet());
    root.put("operating_day", explanation.day().toString());
    root.put("operating_hour", explanation.hour());
    root.put(explanation.subject().kind().key(), explanation.subject().name());
    root.put("simulated", explanation.simulated());
    explanation.warnings().forEach(root.putArray("warnings")::add);
    ArrayNode rows = root.putArray("rows");
    for (ResultRow row : explanation.rows()) {
      ObjectNode node = rows.addObject().put("table", row.table().name());
      node.set("key", JSON.valueToTree(row.key()));
      ArrayNode steps = node.putArray("steps");
      row.steps().forEach(step -> write(step, steps.addObject()));
      ObjectNode published = node.putObject("published");
      row.columns().forEach(column -> published.put(column.name(), digits(column.value())));
    }
    try {
      DefaultPrettyPrinter printer =
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));
      return JSON.writer(printer).writeValueAsString(root) + "\n";
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void write(Step step, ObjectNode node) {
    Quantity value = step.value();
    Rule rule = step.rule();
    node.put("name", step.name());
    node.put("value", digits(value));
    node.put("unit", value == null ? null : orNull(value.unit()));
    node.put("exact", value == null || value.exact());
    node.put("formula", orNull(step.formula()));
    node.put("numbers", orNull(step.numbers()));
    node.put("section", rule == null ? null : rule.section());
    node.put("standing", rule == null ? null : rule.standing().toString());
    step.notes().forEach(node.putArray("notes")::add);
    step.assumptions().stream().map(Rule::wording).forEach(node.putArray("assumptions")::add);
    Working grid = step.grid();
    if (grid == null) {
      node.putNull("working");
    } else {
      write(grid, node.putObject("working"));
    }
    ArrayNode inputs = node.putArray("inputs");
    step.inputs().forEach(input -> write(input, inputs.addObject()));
    ArrayNode steps = node.putArray("steps");
    step.steps().forEach(term -> write(term, steps.addObject()));
  }

  private static void write(Working grid, ObjectNode node) {
    node.set("columns", JSON.valueToTree(grid.columns()));
    node.set("rows", JSON.valueToTree(grid.rows()));
    node.put(
        "maximum_row",
        grid.maximum().isEmpty() ? null : Integer.valueOf(grid.maximum().nextSetBit(0)));
  }

  private static void write(InputRow input, ObjectNode node) {
    TableRow row = input.row();
    node.put("table", row.table().name());
    node.set("key", JSON.valueToTree(input.key()));
    node.set("values", JSON.valueToTree(input.values()));
    node.put("file", orNull(row.file()));
    node.put("line", row.line() > 0 ? Long.valueOf(row.line()) : null);
  }

  private static @Nullable String digits(@Nullable Quantity figure) {
    return figure == null ? null : figure.digits();
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
