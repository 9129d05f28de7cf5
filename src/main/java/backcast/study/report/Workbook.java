package backcast.study.report;

import backcast.model.Problems;
import backcast.model.report.Amount;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.study.compare.Change;
import backcast.study.readings.Sensitivity;
import backcast.study.report.Sheets.Format;
import backcast.study.report.Sheets.Heading;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * The report as a workbook: the finding, the comparison, every monthly table and the assumptions.
 */
public final class Workbook {
  private final Study study;
  private final Sheets sheets;

  private Workbook(Study study, Sheets sheets) {
    this.study = study;
    this.sheets = sheets;
  }

  public static byte[] of(Study study) throws IOException {
    try (SXSSFWorkbook book = new SXSSFWorkbook()) {
      book.setCompressTempFiles(true);
      String header = study.isSimulated() ? Identity.SIMULATED : "";
      new Workbook(study, new Sheets(book, SpreadsheetVersion.EXCEL2007.getMaxRows(), header))
          .write();
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    }
  }

  private void write() throws IOException {
    List<Table> monthly =
        study.results().tables().stream().filter(table -> !table.has(Column.DAY.name())).toList();
    about(monthly);
    if (study.compares()) {
      comparison();
    }
    study.sensitivity().ifPresent(this::sensitivity);
    for (Table table : monthly) {
      table(table);
    }
    List<Heading> rules = texts(RulesUsed.HEADER);
    rules.set(0, new Heading(RulesUsed.HEADER.get(0), Format.PROSE));
    try (Sheets.Writer sheet = sheets.open("assumptions", rules)) {
      RulesUsed.of(study).forEach(sheet::add);
    }
    try (Sheets.Writer sheet = sheets.open("runs", texts(Identity.HEADER))) {
      study.results().contributingRuns().stream().map(Identity::of).forEach(sheet::add);
    }
  }

  private static List<Heading> texts(List<String> names) {
    return new ArrayList<>(names.stream().map(name -> new Heading(name, Format.TEXT)).toList());
  }

  private void about(List<Table> monthly) {
    List<Heading> headings =
        List.of(new Heading("About", Format.TEXT), new Heading(study.title(), Format.PROSE));
    try (Sheets.Writer sheet = sheets.open("about", headings)) {
      if (study.isSimulated()) {
        sheet.add(List.of("SIMULATED", Identity.SIMULATED));
      }
      study.results().cautions().forEach(caution -> sheet.add(List.of("CAUTION", caution)));
      Finding.of(study).forEach(sentence -> sheet.add(List.of("Finding", sentence)));
      sheet.add(List.of("Limits", RulesUsed.NOT_RECONCILED));
      study.notes().stream()
          .filter(note -> !Problems.isCaution(note))
          .forEach(
              note ->
                  sheet.add(
                      List.of("Note", note + " This concerns the finding and the comparison.")));
      sheet.add(List.of("Results", "As they stood after run " + study.results().run().id() + "."));
      sheet.add(
          List.of(
              "Signs",
              "Amounts are dollars. Charges are positive, and money paid to a QSE is negative."));
      monthly.forEach(table -> sheet.add(List.of(table.name(), table.about() + ".")));
      sheet.add(List.of("assumptions", RulesUsed.STANDINGS));
      Identity.warnings(study.results().contributingRuns())
          .forEach(warning -> sheet.add(List.of("Warning", warning)));
    }
  }

  private void comparison() {
    List<Heading> headings = texts(List.of("qse"));
    Function<Change, Map<String, BigDecimal>> bounds =
        change -> study.comparison().ranges().map(ranges -> ranges.values(change)).orElse(Map.of());
    bounds
        .apply(new Change())
        .keySet()
        .forEach(
            name ->
                headings.add(
                    new Heading(
                        study.comparison().totalCharge().key() + ": " + name, Format.MONEY)));
    for (Amount figure : study.comparison().amounts()) {
      Format format = figure.role() == Amount.Role.SHORT_MWH ? Format.MWH : Format.MONEY;
      for (String part : List.of(study.base().name(), study.with().name(), "change")) {
        headings.add(new Heading(figure.key() + ": " + part, format));
      }
      if (figure.role() == Amount.Role.TOTAL_CHARGE) {
        headings.add(new Heading(figure.key() + ": percent", Format.PERCENT));
      }
    }
    try (Sheets.Writer sheet = sheets.open("comparison", headings)) {
      for (Map.Entry<String, Change> qse : study.total().ranked(study.comparison().totalCharge())) {
        Change change = qse.getValue();
        List<@Nullable Object> row = new ArrayList<>(List.of(qse.getKey()));
        row.addAll(bounds.apply(change).values());
        for (Amount figure : study.comparison().amounts()) {
          row.addAll(
              List.of(change.base().of(figure), change.with().of(figure), change.of(figure)));
          if (figure.role() == Amount.Role.TOTAL_CHARGE) {
            BigDecimal percent = change.percent(figure);
            row.add(percent == null ? null : percent.movePointLeft(2));
          }
        }
        sheet.add(row);
      }
    }
  }

  private void sensitivity(Sensitivity readings) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    readings.asRows(rows::add);
    rows.forEach(row -> row.replaceAll(cell -> cell instanceof Boolean ? cell.toString() : cell));
    List<@Nullable Object> header = rows.remove(0);
    List<Heading> headings =
        IntStream.range(0, header.size())
            .mapToObj(
                c ->
                    new Heading(
                        String.valueOf(header.get(c)),
                        rows.stream().anyMatch(row -> row.get(c) instanceof BigDecimal)
                            ? Format.MONEY
                            : Format.TEXT))
            .toList();
    try (Sheets.Writer sheet = sheets.open("sensitivity", headings)) {
      rows.forEach(sheet::add);
    }
  }

  private void table(Table table) throws IOException {
    List<Heading> headings =
        table.columns().stream().map(column -> new Heading(column.name(), format(column))).toList();
    try (Sheets.Writer sheet = sheets.open(table.name(), headings)) {
      study
          .results()
          .read(
              table,
              (ruleSet, month) -> study.asked().contains(month),
              row -> sheet.add(row.values()));
    }
  }

  private static Format format(Column column) {
    return switch (column.type()) {
      case MONEY -> Format.MONEY;
      case NUMBER -> Format.MWH;
      case COUNT, HOUR, INTERVAL -> Format.COUNT;
      case TEXT, DATE, FLAG -> Format.TEXT;
    };
  }
}
