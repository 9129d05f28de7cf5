package backcast.testing;

import backcast.files.rules.RuleFiles;
import backcast.model.rules.RuleSet;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A worked case: a folder with input/, rules.txt and expected/. */
public record Cases(Path folder) {
  private static final Path ROOT = Path.of("src/test/resources/cases").toAbsolutePath();

  public static Cases named(String name) {
    return new Cases(ROOT.resolve(name));
  }

  /** The zonal ones. */
  public static List<Cases> all() {
    return in("cases");
  }

  public static List<Cases> in(String folder) {
    try (Stream<Path> folders = Files.list(ROOT.resolveSibling(folder))) {
      return folders.filter(Files::isDirectory).sorted().map(Cases::new).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Path input() {
    return folder.resolve("input");
  }

  public Market market() {
    return Market.read(input());
  }

  /** The value for --rules. */
  public String rules() {
    try {
      return Files.readString(folder.resolve("rules.txt")).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<RuleSet> ruleSets() {
    return RuleFiles.load(List.of(rules().split(",", -1)));
  }

  /** As {@link #comparable} gives them. */
  public List<TableRow> expected(Table table) {
    return comparable(table, readResults(table, folder.resolve("expected")));
  }

  /** A result table from {@code <folder>/<table>.csv}, such as an export. */
  public static List<TableRow> readResults(Table table, Path folder) {
    CsvParserSettings settings = new CsvParserSettings();
    settings.setReadInputOnSeparateThread(false);
    settings.setMaxCharsPerColumn(-1);
    List<String[]> lines =
        new CsvParser(settings)
            .parseAll(folder.resolve(table + ".csv").toFile(), StandardCharsets.UTF_8);
    List<String> header = List.of(lines.get(0));
    List<TableRow> rows = new ArrayList<>();
    for (String[] line : lines.subList(1, lines.size())) {
      rows.add(
          TableRow.of(
              table,
              table.columns().stream()
                  .map(column -> value(column, line[header.indexOf(column.name())]))
                  .toArray()));
    }
    return rows;
  }

  /** The table's rows in a fixed order, without those whose numbers are all zero. */
  public static List<TableRow> comparable(Table table, Collection<TableRow> rows) {
    return rows.stream()
        .filter(row -> row.table().equals(table))
        .filter(
            row ->
                IntStream.range(0, table.columns().size())
                    .anyMatch(
                        i -> row.value(i) instanceof BigDecimal number && number.signum() != 0))
        .map(row -> Map.entry(row.toString(), row))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .toList();
  }

  private static Object value(Column column, String text) {
    if (text == null) {
      return null;
    }
    return switch (column.type()) {
      case DATE -> LocalDate.parse(text);
      case INTERVAL, HOUR, COUNT -> Integer.valueOf(text);
      case TEXT -> text;
      case NUMBER -> new BigDecimal(text).setScale(6);
      case MONEY -> new BigDecimal(text).setScale(2);
      case FLAG -> Boolean.valueOf(text);
    };
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
