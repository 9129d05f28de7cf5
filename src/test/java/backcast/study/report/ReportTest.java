package backcast.study.report;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.rules.RuleSet;
import backcast.model.tables.TableRow;
import backcast.study.Published;
import backcast.subjects.procurement.ProcurementTables;
import backcast.testing.Cases;
import backcast.testing.Cli;
import backcast.testing.Market;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final Cases OVER = Cases.named("over-collection");

  @TempDir Path folder;

  private Published results() {
    return new Published(folder.resolve("results"));
  }

  private Object[] report(Object... options) {
    return Stream.concat(
            Stream.of("report", "--results", folder.resolve("results")), Stream.of(options))
        .toArray();
  }

  private String page(Object... options) throws IOException {
    Path file = folder.resolve("report.html");
    Cli.succeed(report(Stream.concat(Stream.of("--html", file), Stream.of(options)).toArray()));
    return Files.readString(file);
  }

  /** What a reader sees, but for the charts. */
  private String text(Object... options) throws IOException {
    String page = page(options);
    return page.substring(page.indexOf("<main>"), page.indexOf("<footer>"))
        .replaceAll("<[^>]*>", " ")
        .replaceAll("\\s+", " ");
  }

  @Test
  void opensWithTheFindingAndEndsWithAssumptionsAndIdentity() throws IOException {
    results().settle(OVER, "zonal,prr667,prr674");
    // Under zonal A and B pay 13,300 and 1,900 beyond what they caused; under prr674 C pays 800.
    assertThat(text("--with", "prr674"))
        .containsSubsequence(
            "lowers the RPRS and OOMC charges of 2 QSEs and raises those of 1, leaving 1 unchanged. A gains most, $14,000.00; C loses most, $16,000.00.",
            "RPRS and OOMC cost $4,000.00. By this study's MW weights, under-scheduling caused $1,000.00 of it (25%).",
            "$20,000.00 under zonal and $0.00 under prr674",
            "$16,000.00 goes back to load",
            "comes to $15,200.00 under zonal and $800.00 under prr674",
            "prr667 4,000.00 0.00 4,000.00 0.00 0.00",
            "Nothing was paid for local congestion",
            "C 0.00 -12,800.00 3,200.00 +16,000.00 +125.00% 2,400.00",
            "have not been reconciled with real ERCOT statements",
            "PRR667 assumed prr667",
            "Being short is not charged. PRR674 prose prr674",
            "after run run-1")
        .doesNotContain("Simulated", "PRR676", "Ancillary", "counterfactual");
  }

  @Test
  void oneRuleSetStillMakesAReport() throws IOException {
    results().simulated().settle(OVER, "prr674");
    assertThat(text())
        .contains(
            "Who pays under prr674, 2006-07",
            "Simulated input",
            "no second rule set",
            "To see both measures");
  }

  @Test
  void aRuleSetWithOtherMonthsIsLeftOutAloud() throws IOException {
    results().settle(Published.services(), "zonal,prr666").settle(OVER, "prr674");
    assertThat(text())
        .contains("Left out: rule set prr674, which has only 2006-07.")
        .doesNotContain("PRR674");
  }

  @Test
  void coversServicesAndClaims() throws IOException {
    results().settle(Published.services(), "prr505,prr505-submitted");
    assertThat(text())
        .contains(
            "changes no QSE's RPRS and OOMC charges",
            "Net of everything there are 2 winners and 1 loser. CITY gains most, $232.50; GEN_C loses most, $310.00.",
            "Regulation Up 1,990.00 600.00 1,990.00 600.00",
            "OOME Down 310.00 0.00 Every QSE",
            "prr505 2 1 16,050.00 4,455.00",
            "OOME Down is not paid. PRR505 as submitted prose prr505-submitted");
  }

  @Test
  void counterfactualCostStandsBesideTheWeightedCauses() throws IOException {
    List<RuleSet> rules = Published.rules("zonal");
    List<TableRow> rows = new ArrayList<>(OVER.market().settle(rules));
    rows.add(counterfactual("UNDER_SCHEDULING", 4000, 3300, 700, 600, 1000));
    rows.add(counterfactual("FORECAST_ERROR", 4000, 2100, 1900, 1800, 2000));
    rows.add(counterfactual("BOTH", 4000, 1600, 2400, 2400, 3000));
    results().publish(rows, rules, Map.of());
    assertThat(text())
        .containsSubsequence(
            "Clearing 1 day again without under-scheduling changes the cost by -$700.00.",
            "All causes 4,000.00",
            "1 day, costing $4,000.00",
            "Under-scheduling 1,000.00 700.00 600.00 Forecast error 2,000.00 1,900.00 1,800.00 Both 3,000.00 2,400.00 2,400.00",
            "Counterfactual costs come from a model");
  }

  private static TableRow counterfactual(String cause, long... dollars) {
    return TableRow.of(
        ProcurementTables.COUNTERFACTUAL_COST,
        Stream.concat(
                Stream.of("zonal", "2006-07", cause, 1),
                Arrays.stream(dollars).mapToObj(BigDecimal::valueOf))
            .toArray());
  }

  @Test
  void aNameStaysTextAndNumbersAreNumbers() throws IOException {
    results()
        .simulated()
        .settle(
            Published.renamed(Market.rowsOf(OVER.input()), "A", Published.HOSTILE),
            Published.rules("zonal,prr674"));
    Path file = folder.resolve("report.xlsx");
    assertThat(page("--xlsx", file))
        .contains("=A&amp;B &lt;b&gt;Power&lt;/b&gt;")
        .doesNotContain("<b>Power");
    try (InputStream in = Files.newInputStream(file);
        XSSFWorkbook book = new XSSFWorkbook(in)) {
      assertThat(book)
          .extracting(Sheet::getSheetName)
          .containsExactly(
              "about",
              "comparison",
              "cost_causation",
              "cost_by_cause",
              "market_monthly",
              "assumptions",
              "runs");
      for (Sheet sheet : book) {
        assertThat(sheet.getPaneInformation().isFreezePane()).isTrue();
        assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 1);
        sheet.forEach(
            row -> assertThat(row).extracting(Cell::getCellType).doesNotContain(CellType.FORMULA));
      }
      assertThat(book.getSheet("about").getRow(1).getCell(1).getStringCellValue())
          .startsWith("Simulated input");
      Row row = book.getSheet("cost_causation").getRow(4);
      assertThat(row)
          .extracting(Cell::toString)
          .containsExactly(
              "zonal",
              "2006-07",
              Published.HOSTILE,
              "800.0",
              "16000.0",
              "14400.0",
              "1100.0",
              "13300.0");
      assertThat(row.getCell(2).getCellStyle().getQuotePrefixed()).isTrue();
      assertThat(row.getCell(5).getCellType()).isEqualTo(CellType.NUMERIC);
      assertThat(row.getCell(5).getCellStyle().getDataFormatString()).isEqualTo("#,##0.00");
    }
  }

  @Test
  void aTableTooLongForOneSheetGoesOnInAnother() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (SXSSFWorkbook book = new SXSSFWorkbook()) {
      try (Sheets.Writer sheet =
          new Sheets(book, 3, "")
              .open("names", List.of(new Sheets.Heading("name", Sheets.Format.TEXT)))) {
        Stream.of("a", "b", "c_x0041_").forEach(name -> sheet.add(List.of(name)));
      }
      book.write(bytes);
    }
    try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(book.getSheet("names"))
          .extracting(row -> row.getCell(0).toString())
          .containsExactly("name", "a", "b");
      assertThat(book.getSheet("names (2)"))
          .extracting(row -> row.getCell(0).toString())
          .containsExactly("name", "c_x0041_");
    }
  }

  @Test
  void refusesBeforeWritingAnything() throws IOException {
    results().settle(OVER, "zonal,prr666");
    Path kept = Files.writeString(folder.resolve("kept.html"), "earlier");
    assertThat(Cli.refuse(report())).contains("--html FILE, --xlsx FILE or both");
    assertThat(Cli.refuse(report("--html", kept, "--xlsx", folder))).contains("is a folder");
    assertThat(Cli.refuse(report("--html", kept, "--xlsx", kept))).contains("the same file");
    assertThat(Cli.refuse(report("--html", kept, "--with", "prr676")))
        .contains("no rule set 'prr676'");
    assertThat(Cli.refuse(report("--html", kept, "--from", "2007-01")))
        .contains("zonal for 2006-07");
    assertThat(Cli.refuse(report("--html", kept.resolve("inside.html")))).contains("Cannot write");
    assertThat(kept).hasContent("earlier");
  }
}
