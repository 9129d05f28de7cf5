package backcast.engine.publish;

import backcast.files.rules.RuleFiles;
import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.rules.RuleSet;
import backcast.model.tables.TableRow;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One row of the {@code runs} table.
 *
 * @param tableVersions the Delta versions that make up the results after this run
 */
public record Run(
    Facts facts,
    int sequence,
    Status status,
    @Nullable Instant finishedAt,
    Map<String, Long> tableVersions) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Only a published run is ever read. */
  public enum Status {
    PUBLISHING,
    PUBLISHED,
    ABANDONED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * What was settled, from what.
   *
   * @param ruleSets each name's rule file in full, in the order asked for
   */
  public record Facts(
      String id,
      Instant startedAt,
      String productVersion,
      Months months,
      boolean simulated,
      Map<String, String> ruleSets,
      Map<String, Object> inputs,
      Map<String, Long> rowCounts,
      List<String> warnings) {

    public RuleSet ruleSet(String name) {
      return RuleFiles.parse("run-" + id, Objects.requireNonNull(ruleSets.get(name), name));
    }

    /** The warnings that must be shown wherever the results are. */
    public List<String> cautions() {
      return warnings.stream().filter(Problems::isCaution).toList();
    }

    public boolean covers(String ruleSet, YearMonth month) {
      return ruleSets.containsKey(ruleSet) && months.contains(month);
    }

    private Facts warnedOf(List<String> more) {
      List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
      return new Facts(
          id, startedAt, productVersion, months, simulated, ruleSets, inputs, rowCounts, all);
    }
  }

  public String id() {
    return facts.id();
  }

  Run published(Map<String, Long> versions, List<String> furtherWarnings) {
    return new Run(
        facts.warnedOf(furtherWarnings),
        sequence,
        Status.PUBLISHED,
        Instant.now().truncatedTo(ChronoUnit.SECONDS),
        versions);
  }

  Run abandoned() {
    return new Run(facts, sequence, Status.ABANDONED, null, Map.of());
  }

  public TableRow toRow() {
    return TableRow.of(
        RunsTable.RUNS,
        id(),
        sequence,
        status.toString(),
        facts.startedAt().toString(),
        finishedAt == null ? null : finishedAt.toString(),
        facts.productVersion(),
        facts.months().first().toString(),
        facts.months().last().toString(),
        facts.simulated(),
        json(facts.ruleSets()),
        json(facts.inputs()),
        json(facts.rowCounts()),
        json(facts.warnings()),
        json(tableVersions));
  }

  static Run of(TableRow row) {
    Facts facts =
        new Facts(
            row.text("id"),
            Instant.parse(row.text("started_at")),
            row.text("product_version"),
            new Months(
                YearMonth.parse(row.text("first_month")), YearMonth.parse(row.text("last_month"))),
            row.flag("simulated"),
            parse(row.text("rule_sets"), new TypeReference<Map<String, String>>() {}),
            parse(row.text("inputs"), new TypeReference<Map<String, Object>>() {}),
            parse(row.text("row_counts"), new TypeReference<Map<String, Long>>() {}),
            parse(row.text("warnings"), new TypeReference<List<String>>() {}));
    return new Run(
        facts,
        row.whole("sequence"),
        Status.valueOf(row.text("status").toUpperCase(Locale.ROOT)),
        row.has("finished_at") ? Instant.parse(row.text("finished_at")) : null,
        parse(row.text("table_versions"), new TypeReference<Map<String, Long>>() {}));
  }

  private static String json(Object value) {
    try {
      return JSON.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static <T> T parse(String json, TypeReference<T> type) {
    try {
      return JSON.readValue(json, type);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
