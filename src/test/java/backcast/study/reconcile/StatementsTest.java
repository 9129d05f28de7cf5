package backcast.study.reconcile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.cli.SparkOptions;
import backcast.files.text.XmlFile;
import backcast.model.OperatingDay;
import backcast.study.Published;
import backcast.testing.Cases;
import backcast.testing.Cli;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Invented statements that follow ERCOT's Statements.xsd. */
class StatementsTest {
  private static final String DAY = "07/18/2006";

  @TempDir static Path results;
  @TempDir Path folder;

  /**
   * In hour 17 under zonal, A and B pay 16,000 and 4,000 for being short, and get 1,600 each back.
   */
  @BeforeAll
  static void settle() throws IOException {
    new Published(results).settle(Cases.named("over-collection"), "zonal,prr674");
  }

  private static String statement(String qse, String day, int channel, String... charges) {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <Statement xmlns="http://xmlns.ercot.com/xrt">
        <AccountSection><MarketType>RTM</MarketType><OperatingDay>%s</OperatingDay><BatchDate>12/0%d/2006</BatchDate>
        <StatementType>FINAL</StatementType><Channel>%d.0</Channel><ParticipantName>%s</ParticipantName>
        <AccountID>ID-%s</AccountID><StatementID>1</StatementID></AccountSection>
        <DataSection>%s</DataSection>
        <Summary><CurrentDollars><StatementTotal>0</StatementTotal><NetAmount>0</NetAmount></CurrentDollars></Summary>
        </Statement>
        """
        .formatted(day, channel, channel, qse, qse, String.join("\n", charges));
  }

  private static String charge(String code, String... parts) {
    return "<ChargeType><AmountDescription>x</AmountDescription><AmountCode>%s</AmountCode><SortGroup>1</SortGroup><SortOrder>1</SortOrder>%s</ChargeType>"
        .formatted(code, String.join("", parts));
  }

  private static String details(int channel, String amount, String change) {
    return "<BillingDetails><Activity>x</Activity><SaveChannel>%d</SaveChannel><Amount>%s</Amount><BillAmount>%s</BillAmount></BillingDetails>"
        .formatted(channel, amount, change);
  }

  private static String interval(int number, String ending, Object value) {
    return "<Interval NUM=\"%d\"><IntervalEnding>%s</IntervalEnding><IntervalValue>%s</IntervalValue></Interval>"
        .formatted(number, ending, value);
  }

  /** A whole day of values, each ending as the clock then reads. */
  private static String intervals(String day, int minutes, IntFunction<Object> value) {
    OperatingDay date = new OperatingDay(LocalDate.parse(day));
    return IntStream.rangeClosed(1, date.hours() * 60 / minutes)
        .mapToObj(
            n ->
                interval(
                    n,
                    date.start()
                        .plusSeconds(60L * minutes * n)
                        .atZone(OperatingDay.CENTRAL)
                        .toLocalTime()
                        .toString(),
                    value.apply(n)))
        .collect(Collectors.joining());
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private static Object[] reconcile(Path billed, Object... options) {
    return Stream.concat(
            Stream.of("reconcile", "--results", results, "--billed", billed), Stream.of(options))
        .toArray();
  }

  private Map<Integer, Long> hours(String day, String intervals) throws IOException {
    write("day.xml", statement("A", day, 1, charge("USRP", intervals)));
    Bill bill = new Bill(folder.toString(), null, null, null, new SparkOptions().hadoop());
    return bill.lines(YearMonth.from(bill.firstDay())).entrySet().stream()
        .collect(Collectors.toMap(line -> line.getKey().hour(), Map.Entry::getValue));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2006-07-18", "2006-10-29", "2006-04-02"})
  void asManyQuarterHoursAsTheDayHasHoursAreNotItsHours(String day) throws IOException {
    LocalDate date = LocalDate.parse(day);
    int count = new OperatingDay(date).hours();
    String all = intervals(day, 15, n -> n <= 20 ? 1 : 0);
    String first = all.substring(0, all.indexOf("<Interval NUM=\"" + (count + 1) + "\""));
    assertThat(hours("%tm/%<td/%<tY".formatted(date), first))
        .isEqualTo(Map.of(1, 400L, 2, 400L, 3, 400L, 4, 400L, 5, 400L));
  }

  @Test
  void theNumberTellsWhichHourEndsAtOneWhenTheClocksGoBack() throws IOException {
    assertThat(hours("10/29/2006", interval(1, "01:00", 1))).isEqualTo(Map.of(1, 100L));
    assertThat(hours("10/29/2006", interval(2, "01:00", 1))).isEqualTo(Map.of(2, 100L));
  }

  @Test
  void takesEachQsesLatestFromAZipAndListsUnmappedCodes() throws IOException {
    Path zip = folder.resolve("all.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      String resettled =
          statement(
              "A",
              DAY,
              2,
              charge(
                  "USRP",
                  details(1, "15000", "15000"),
                  details(2, "1.6E4", "1000"),
                  intervals("2006-07-18", 60, n -> n == 17 ? 16000 : 0)),
              charge("UCRP", intervals("2006-07-18", 15, n -> n >= 65 && n <= 68 ? "-400.0" : 0)),
              charge("ADMINFEE", details(2, "12.5", "0")));
      List<String> members =
          List.of(
              resettled,
              resettled,
              statement(
                  "A",
                  DAY,
                  1,
                  charge("USRP", interval(17, "17:00", 15000)),
                  charge("OLDFEE", details(1, "1", "1"))),
              statement(
                      "b",
                      DAY,
                      1,
                      charge("USRP", interval(17, "17:00", 4000)),
                      charge("UCRP", interval(17, "17:00", -1500)))
                  .replaceAll("<(/?)(?=[A-Z])", "<$1e:")
                  .replace("xmlns=", "xmlns:e="),
              "<Invoice/>");
      for (int i = 0; i < members.size(); i++) {
        out.putNextEntry(new ZipEntry(i + ".xml"));
        out.write(members.get(i).getBytes(StandardCharsets.UTF_8));
      }
    }
    Cli result = Cli.succeed(reconcile(zip, "--csv"));
    assertThat(result.out().lines().skip(1))
        .containsExactly(
            "zonal,false,different,2006-07-18,17,b,rprs_uplift,-1500.00,-1600.00,-100.00");
    assertThat(result.err())
        .contains(
            "3 of 4 lines match",
            "Read 2 statements, the latest for each day, in place of 1 earlier one",
            "mapped to ADMINFEE ($12.50).",
            "all.zip > 4.xml")
        .doesNotContain("OLDFEE");
  }

  @Test
  void placesValuesOnTheDaysWhenTheClocksChange() throws IOException {
    assertThat(
            hours(
                "10/29/2006",
                intervals("2006-10-29", 15, n -> n == 8 || n == 9 || n == 100 ? n : 0)))
        .isEqualTo(Map.of(2, 800L, 3, 900L, 25, 10000L));
    assertThat(hours("04/02/2006", intervals("2006-04-02", 60, n -> n == 2 || n == 23 ? n : 0)))
        .isEqualTo(Map.of(2, 200L, 23, 2300L));
    assertThat(hours("10/29/2006", interval(3, "02:00", 1) + interval(18, "17:00", 2)))
        .isEqualTo(Map.of(3, 100L, 18, 200L));
    assertThat(hours("04/02/2006", interval(9, "02:15", 0) + interval(13, "03:15", 1)))
        .isEqualTo(Map.of(3, 100L));
    assertThatThrownBy(() -> hours("04/02/2006", interval(9, "02:15", 1)))
        .hasMessageContaining("the clocks skip");
    assertThatThrownBy(() -> hours("10/29/2006", interval(1, "02:00", 1)))
        .hasMessageContaining("either of the hours");
  }

  @Test
  void roundsAnHourOnce() throws IOException {
    assertThat(hours(DAY, intervals("2006-07-18", 15, n -> n <= 4 ? "0.004" : 0)))
        .isEqualTo(Map.of(1, 2L));
  }

  @Test
  void comparesNothingWhereTheStatementsSayNothing() throws IOException {
    write("17.xml", statement("A", "07/17/2006", 1, charge("USRP", interval(17, "17:00", 0))));
    write("19.xml", statement("A", "07/19/2006", 1, charge("UCRP", interval(17, "17:00", 0))));
    assertThat(Cli.succeed(reconcile(folder, "--rules", "zonal")).out())
        .contains("every line matches", "A has no statement for 2006-07-18");
    write("18.xml", statement("A", DAY, 1, charge("USRP", details(1, "16000", "16000"))));
    assertThat(Cli.succeed(reconcile(folder, "--rules", "zonal")).out())
        .contains("none by hour, for USRP on 2006-07-18 ($16,000.00)", "Not billed", "rprs_uplift")
        .doesNotContain("under_scheduled_charge");
  }

  @Test
  void takesTheUsersCodesAndNameForTheQse(@TempDir Path own) throws IOException {
    write(
        "a.xml",
        statement(
            "ALDER POWER",
            DAY,
            1,
            charge("SHORT1", details(1, "9000", "9000"), interval(17, "17:00", 10000)),
            charge("USRP", interval(17, "17:00", 6000)),
            charge("FEE", details(1, "1", "1"))));
    String builtIn = Cli.succeed("reconcile", "--print-codes").out();
    assertThat(builtIn.lines().skip(1).map(line -> line.split(",", -1)[1]))
        .isNotEmpty()
        .isSubsetOf(Charges.NAMES);
    Path codes =
        Files.writeString(
            own.resolve("codes.csv"), builtIn + "short1,Under-scheduled charge\nFEE,\n");
    assertThat(Cli.refuse(reconcile(folder, "--qse", "A")))
        .contains("They are for ALDER POWER", "--participant");
    assertThat(
            Cli.succeed(
                    reconcile(
                        folder, "--codes", codes, "--qse", "A", "--participant", "ID-Alder Power"))
                .out())
        .contains(
            "zonal fits best: every line matches",
            "add up to $10,000.00, which is compared, but its Amount is $9,000.00")
        .doesNotContain("FEE");
    Files.writeString(codes, "code,charge\nX,nonsense\nY,csc_charge\ny,csc_charge\n");
    assertThat(Cli.refuse(reconcile(folder, "--codes", codes)))
        .contains("'nonsense'", "code y is given twice (codes.csv line 4)");
  }

  @Test
  void refusesWhatItCannotReadWithCertainty(@TempDir Path own) throws IOException {
    String good = statement("A", DAY, 2, charge("USRP", interval(17, "17:00", 5)));
    Path secret = Files.writeString(own.resolve("private.txt"), "SECRET");
    Map<String, String> refused =
        Map.of(
            good.replace(
                        "<Statement ",
                        "<!DOCTYPE s [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]><Statement ")
                    .replace(">A<", ">&x;<"),
                "DOCTYPE",
            good.substring(0, good.length() - 20), "not well-formed XML",
            good.replace(">5<", ">NaN<"), "IntervalValue \"NaN\"",
            good.replace(DAY, "02/30/2006"), "OperatingDay",
            good.replace("<DataSection>", "<DataSection>" + "<a>".repeat(30)),
                "deeper than the limit of 20",
            good.replace(
                    "<DataSection>",
                    "<DataSection><!--" + "x".repeat(XmlFile.CHARACTERS + 100_000)),
                "limit of 8,000,000 characters",
            good.replace("USRP", "FEE"), "mapped to FEE ($5.00)",
            statement(
                    "A",
                    DAY,
                    2,
                    charge("USRP", details(2, "16000", "5"), interval(17, "17:00", 5))),
                "add up to its BillAmount",
            statement(
                    "A",
                    DAY,
                    1,
                    charge("USRP", intervals("2006-07-18", 60, n -> n).replace("17:00", "16:00"))),
                "is not that interval of 24");
    for (Map.Entry<String, String> bad : refused.entrySet()) {
      write("bad.xml", bad.getKey());
      assertThat(Cli.refuse(reconcile(folder.resolve("bad.xml"))))
          .contains(bad.getValue())
          .doesNotContain("SECRET");
    }
    write("bad.xml", good);
    write("other.xml", good.replace(">5<", ">6<"));
    assertThat(Cli.refuse(reconcile(folder))).contains("both are channel 2 of 2006-07-18 for A");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkIsPassedOver(String charset) throws IOException {
    Path file = folder.resolve("statement.xml");
    Files.writeString(
        file,
        "\ufeff" + statement("A", DAY, 1, charge("USRP", interval(17, "17:00", 16000))),
        Charset.forName(charset));
    assertThat(Cli.succeed("reconcile", "--results", results, "--billed", file).out())
        .contains("zonal fits best: every line matches");
  }
}
