package backcast.study.report;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.files.rules.RuleFiles;
import backcast.model.Cents;
import backcast.model.Months;
import backcast.model.tables.TableRow;
import backcast.study.Published;
import backcast.subjects.capacity.CapacityResults;
import backcast.subjects.capacity.CapacitySubject;
import backcast.testing.Cli;
import backcast.testing.Market;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** The page in headless Chromium. It needs chromium and chromedriver on the PATH. */
class PageIT {
  private static final List<String> CHARTS =
      List.of("winners", "causes", "collected", "short", "caused", "constraints");

  @TempDir static Path profile;
  private static ChromeDriver browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1200,900",
        "--user-data-dir=" + profile);
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    // Given both programs, Selenium downloads nothing.
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  private static File onPath(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(directory -> new File(directory, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH"));
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  private void open(Published results, Object... options) {
    Path page = folder.resolve("report.html");
    Cli.succeed(
        Stream.concat(
                Stream.of("report", "--results", results.folder(), "--html", page),
                Stream.of(options))
            .toArray());
    browser.get("about:blank");
    browser.manage().logs().get(LogType.PERFORMANCE);
    browser.get(page.toUri().toString());
  }

  @AfterEach
  void nothingWasLoggedOrRequested() throws IOException {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    List<String> requested = new ArrayList<>();
    for (LogEntry entry : browser.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = new ObjectMapper().readTree(entry.getMessage()).get("message");
      if (event.get("method").asText().equals("Network.requestWillBeSent")) {
        requested.add(event.at("/params/request/url").asText());
      }
    }
    assertThat(requested)
        .filteredOn(url -> !url.startsWith("data:"))
        .containsExactly(browser.getCurrentUrl());
  }

  private static List<String> texts(String selector) {
    List<?> found =
        (List<?>)
            browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent.trim())",
                selector);
    return found.stream().map(String::valueOf).toList();
  }

  private static List<String> column(int number) {
    return texts("#qses tbody:not([hidden]) tr:not(.month) > :nth-child(" + number + ")");
  }

  private static void click(String selector) {
    WebElement element = browser.findElement(By.cssSelector(selector));
    browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
    element.click();
  }

  private static void sortBy(int column) {
    click("#qses thead tr:last-child th:nth-child(" + column + ") button");
  }

  private static void assertDrawn(List<String> charts) {
    for (String chart : charts) {
      Object marks =
          browser.executeScript(
              """
              const chart = document.querySelector(`#${arguments[0]} .chart`);
              const top = chart.getBoundingClientRect().top;
              return [...chart.querySelectorAll('svg path')].filter(path => {
                const box = path.getBoundingClientRect();
                const coloured = !/^(none|transparent)$/.test(path.getAttribute('fill')) || path.getAttribute('stroke-width') === '2';
                return coloured && box.width > 1 && box.height > 1 && box.bottom > top + 40;
              }).length;
              """,
              chart);
      assertThat((Long) marks).as(chart).isPositive();
    }
  }

  private Published sample(String birch, String cedar) throws IOException {
    List<TableRow> input = Market.rowsOf(Path.of("data-samples/market"));
    input = Published.renamed(Published.renamed(input, "BIRCH", birch), "CEDAR", cedar);
    return new Published(folder.resolve("results"))
        .simulated()
        .settle(input, RuleFiles.load(CapacitySubject.ZONAL.byDefault()));
  }

  @Test
  void drawsEveryChartAndSortsFindsAndOpensQses() throws IOException {
    open(sample("BIRCH", "CEDAR"));
    assertDrawn(CHARTS);
    assertThat(texts("#constraints svg text")).contains("NORTH_LINE", "HOUSTON_VOLTAGE");
    assertThat(browser.findElement(By.id("simulated")).isDisplayed()).isTrue();

    sortBy(1);
    assertThat(column(1)).containsExactly("ALDER", "BIRCH", "CEDAR", "ELM", "MAPLE");
    sortBy(1);
    assertThat(column(1)).containsExactly("MAPLE", "ELM", "CEDAR", "BIRCH", "ALDER");
    // Signs and lengths are mixed here, so sorting as text would fail.
    sortBy(4);
    assertThat(amounts(column(4)))
        .isSortedAccordingTo(Comparator.reverseOrder())
        .anyMatch(amount -> amount.signum() < 0);
    sortBy(4);
    assertThat(amounts(column(4))).isSorted();

    browser.findElement(By.id("qses-search")).sendKeys("bir");
    assertThat(column(1)).containsExactly("BIRCH");
    click("#qses tbody:not([hidden]) button");
    assertThat(texts("#qses .month th")).containsExactly("2006-09", "2006-10", "2006-11");
    assertThat(amounts(texts("#qses .month > :nth-child(4)")).stream().reduce(BigDecimal::add))
        .contains(amounts(column(4)).get(0));
    click("#qses tbody:not([hidden]) button");
    assertThat(texts("#qses .month")).isEmpty();
  }

  private static List<BigDecimal> amounts(List<String> texts) {
    return texts.stream().map(text -> new BigDecimal(text.replace(",", ""))).toList();
  }

  @Test
  void aNameStaysTextInTheFindingChartsTooltipsAndTable() throws IOException {
    String closing = "</script><i>{a|b}</i><!--";
    open(sample(Published.HOSTILE, closing));
    assertDrawn(CHARTS);
    assertThat(texts("#finding li").get(0)).contains(Published.HOSTILE + " gains most");
    assertThat(texts("#winners svg text")).contains(Published.HOSTILE, closing);
    assertThat(column(1)).contains(Published.HOSTILE, closing);
    WebElement chart = browser.findElement(By.cssSelector("#winners .chart"));
    browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", chart);
    new Actions(browser).moveToElement(chart, 0, 20 - chart.getSize().getHeight() / 2).perform();
    assertThat(texts("#winners .chart > div:last-child").get(0))
        .contains(Published.HOSTILE, "Change");
    assertThat(texts("b, i")).isEmpty();
  }

  @Test
  void drawsTheServices() throws IOException {
    open(new Published(folder.resolve("results")).settle(Published.services(), "prr505,prr347"));
    assertDrawn(List.of("net", "ancillary_net", "oome_net"));
    // This market has no schedules, and a chart of zeros would say nothing.
    assertThat(texts("#short .chart")).isEmpty();
    click("#others tbody button");
    assertThat(texts("#others .month th")).containsExactly("2006-07", "2006-08");
  }

  @Test
  void staysUsableWithThreeHundredQsesAndTenYears() throws IOException {
    Path workbook = folder.resolve("report.xlsx");
    open(
        new Published(folder.resolve("results"))
            .simulated()
            .publish(tenYears(), Published.rules("zonal,prr666"), Map.of()),
        "--xlsx",
        workbook);
    assertDrawn(CHARTS);
    assertThat(Files.size(folder.resolve("report.html"))).isLessThan(6_000_000);
    assertThat((Long) browser.executeScript("return document.querySelectorAll('*').length"))
        .isLessThan(6000);
    assertThat(
            browser.executeScript(
                "const box = document.querySelector('#qses .scroll'); return box.scrollWidth - box.clientWidth"))
        .as("pixels of the table out of sight")
        .isEqualTo(0L);
    assertThat(texts("#winners svg text"))
        .filteredOn(label -> label.startsWith("QSE_"))
        .hasSize(20);
    assertThat(texts("#constraints tbody th")).hasSize(10).startsWith("LINE_40");
    sortBy(1);
    assertThat(column(1)).hasSize(300).startsWith("QSE_1", "QSE_2").endsWith("QSE_300");
    // 120 months of 300 × $1,000.10, which binary fractions would not add up to exactly.
    assertThat(column(4).get(299)).isEqualTo("36,003,600.00");
    sortBy(6);
    assertThat(amounts(column(6))).isSortedAccordingTo(Comparator.reverseOrder());
    click("#qses tbody button");
    assertThat(texts("#qses .month")).hasSize(120);
    try (InputStream in = Files.newInputStream(workbook);
        XSSFWorkbook book = new XSSFWorkbook(in)) {
      Sheet sheet = book.getSheet("cost_causation");
      assertThat(sheet.getLastRowNum()).isEqualTo(2 * 120 * 300);
    }
  }

  private static List<TableRow> tenYears() {
    List<TableRow> rows = new ArrayList<>();
    for (YearMonth each : new Months(YearMonth.of(2001, 1), YearMonth.of(2010, 12)).list()) {
      String month = each.toString();
      for (String rules : List.of("zonal", "prr666")) {
        boolean zonal = rules.equals("zonal");
        for (int q = 1; q <= 300; q++) {
          BigDecimal charge = Cents.dollars(100_010L * (zonal ? q : 301 - q));
          BigDecimal caused = Cents.dollars(15_051_505);
          BigDecimal mwh = BigDecimal.valueOf((long) q * each.getMonthValue() * (zonal ? 3 : 1));
          rows.add(
              TableRow.of(
                  CapacityResults.COST_CAUSATION,
                  rules,
                  month,
                  "QSE_" + q,
                  mwh,
                  charge,
                  charge,
                  caused,
                  charge.subtract(caused)));
        }
        for (int line = 1; line <= 40; line++) {
          rows.add(
              TableRow.of(
                  CapacityResults.COST_BY_CAUSE,
                  rules,
                  month,
                  "LOCAL_CONGESTION",
                  "LINE_" + line,
                  BigDecimal.valueOf(10_000L * line)));
        }
        rows.add(
            TableRow.of(
                CapacityResults.COST_BY_CAUSE,
                rules,
                month,
                "UNDER_SCHEDULING",
                null,
                BigDecimal.valueOf(36_954_515)));
        BigDecimal cost = BigDecimal.valueOf(45_154_515);
        BigDecimal none = BigDecimal.ZERO;
        rows.add(
            TableRow.of(
                CapacityResults.MARKET_MONTHLY,
                rules,
                month,
                cost.negate(),
                none,
                none,
                cost,
                none,
                none));
      }
    }
    return rows;
  }
}
