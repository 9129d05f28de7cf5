package backcast.simulation;

import static backcast.subjects.capacity.CapacityResults.QSE_HOURLY;
import static backcast.subjects.capacity.CapacityResults.RESOURCE_HOURLY;

import backcast.files.rules.RuleFiles;
import backcast.model.Cents;
import backcast.model.OperatingDay;
import backcast.model.tables.TableRow;
import backcast.subjects.participant.Participants;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What CEDAR would hold of the sample market, billed under zonal: its tables and statements. */
final class SampleParticipant {
  private static final String QSE = "CEDAR";
  private static final DateTimeFormatter US = DateTimeFormatter.ofPattern("MM/dd/yyyy");
  private static final Map<String, String> CODES =
      Map.of(
          "USRP",
          "under_scheduled_charge",
          "CSCRP",
          "csc_charge",
          "UCRP",
          "rprs_uplift",
          "LAOOMRP",
          "oomc_uplift");

  private final List<TableRow> market;
  private final List<TableRow> billed;

  SampleParticipant(List<TableRow> market) {
    this.market = market;
    billed = new backcast.testing.Market(market).settle(List.of(RuleFiles.load("zonal")));
  }

  Map<String, String> tables() {
    List<TableRow> rows = new ArrayList<>(Participants.ownRows(market, Set.of(QSE)));
    rows.addAll(Participants.totals(billed, "zonal"));
    return SampleMarket.files(rows);
  }

  Map<String, String> statements() {
    Map<LocalDate, Map<String, Map<Integer, Long>>> days = new TreeMap<>();
    for (TableRow row : billed) {
      Map<String, Long> amounts = new TreeMap<>();
      if (row.table().equals(QSE_HOURLY) && row.text("qse").equals(QSE)) {
        CODES.forEach((code, column) -> amounts.put(code, row.cents(column)));
      } else if (row.table().equals(RESOURCE_HOURLY) && row.text("qse").equals(QSE)) {
        amounts.put(row.text("service").equals("RPRS") ? "PCRP" : "PCOOMRP", row.cents("payment"));
      }
      amounts.values().removeIf(cents -> cents == 0);
      amounts.forEach(
          (code, cents) ->
              days.computeIfAbsent(row.day(), day -> new TreeMap<>())
                  .computeIfAbsent(code, absent -> new TreeMap<>())
                  .merge(row.hour(), cents, Long::sum));
    }
    Map<String, String> files = new TreeMap<>();
    days.forEach((day, charges) -> files.put(day + ".xml", statement(day, charges)));
    return files;
  }

  private static String statement(LocalDate day, Map<String, Map<Integer, Long>> charges) {
    StringBuilder data = new StringBuilder();
    charges.forEach((code, hours) -> data.append(charge(new OperatingDay(day), code, hours)));
    long total = charges.values().stream().mapToLong(SampleParticipant::sum).sum();
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <!-- Invented: no figure here is ERCOT's. -->
        <Statement xmlns="http://xmlns.ercot.com/xrt">
          <AccountSection>
            <MarketType>RTM</MarketType><OperatingDay>%s</OperatingDay><BatchDate>%s</BatchDate>
            <StatementType>FINAL</StatementType><Channel>2</Channel><ParticipantName>%s</ParticipantName>
            <AccountID>3</AccountID><StatementID>%d</StatementID>
          </AccountSection>
          <DataSection>
        %s  </DataSection>
          <Summary><CurrentDollars><StatementTotal>%6$s</StatementTotal><NetAmount>%6$s</NetAmount></CurrentDollars></Summary>
        </Statement>
        """
        .formatted(
            US.format(day),
            US.format(day.plusDays(59)),
            QSE,
            day.getDayOfYear(),
            data,
            Cents.dollars(total));
  }

  private static String charge(OperatingDay day, String code, Map<Integer, Long> hours) {
    StringBuilder intervals = new StringBuilder();
    hours.forEach(
        (hour, cents) -> {
          int began =
              day.start().plusSeconds(3600L * (hour - 1)).atZone(OperatingDay.CENTRAL).getHour();
          intervals.append(
              "      <Interval NUM=\"%d\"><IntervalEnding>%02d:00</IntervalEnding><IntervalValue>%s</IntervalValue></Interval>\n"
                  .formatted(hour, began + 1, Cents.dollars(cents)));
        });
    return """
            <ChargeType>
              <AmountDescription>%1$s</AmountDescription><AmountCode>%1$s</AmountCode><SortGroup>1</SortGroup><SortOrder>1</SortOrder>
              <BillingDetails><Activity>FINAL</Activity><SaveChannel>2</SaveChannel><Amount>%2$s</Amount><BillAmount>%2$s</BillAmount></BillingDetails>
        %3$s    </ChargeType>
        """
        .formatted(code, Cents.dollars(sum(hours)), intervals);
  }

  private static long sum(Map<Integer, Long> hours) {
    return hours.values().stream().mapToLong(Long::longValue).sum();
  }
}
