package backcast.subjects.procurement;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.FUEL_PRICES;
import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.model.tables.InputTables.RESOURCES;
import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.capacity.CapacityTables.RPRS_PRICES;
import static backcast.subjects.capacity.CapacityTables.SCHEDULED_LOAD;
import static backcast.subjects.capacity.CapacityTables.SHIFT_FACTORS;
import static backcast.subjects.procurement.ProcurementTables.CSC_LIMITS;
import static backcast.subjects.procurement.ProcurementTables.OFFLINE_RESOURCES;
import static backcast.subjects.procurement.ProcurementTables.RPRS_BIDS;
import static backcast.subjects.procurement.ProcurementTables.ZONE_PLANS;

import backcast.files.rules.RuleFiles;
import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.OperatingDay;
import backcast.model.Problems;
import backcast.model.day.MarketDay;
import backcast.model.day.References;
import backcast.model.rules.RuleSet;
import backcast.model.rules.Settings;
import backcast.model.tables.Column;
import backcast.model.tables.DayTables;
import backcast.model.tables.ReferenceTables;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.Commitment;
import backcast.subjects.capacity.DaySettlement;
import backcast.subjects.capacity.Deployment;
import backcast.subjects.capacity.OomcPayment;
import backcast.subjects.capacity.RprsPayment;
import backcast.subjects.procurement.ClearingRules.Text;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A small market on one day, with gas at $10. Its units are simple cycles of 100 MW with a low
 * limit of 20, so a generic start costs 2300 + 1.1 × 10 × 100 = $3,400 and an hour 150 × 20 =
 * $3,000.
 */
public final class PaperDay {
  public static final LocalDate DAY = LocalDate.of(2006, 7, 18);
  private static final RuleSet ZONAL = RuleFiles.load("zonal");

  public final Problems problems = new Problems();
  final List<TableRow> input = new ArrayList<>();
  private List<TableRow> outcome = List.of();
  private Midnight midnight = Midnight.AT_REST;
  private Midnight ended = Midnight.AT_REST;

  public PaperDay() {
    row(FUEL_PRICES, DAY + " 10");
  }

  /** Values are split at spaces, after the day if the table has one; "-" is empty. */
  public PaperDay row(Table table, String text) {
    String[] cells = ((table.isByDay() ? DAY + " " : "") + text).split(" ", -1);
    Object[] values = new Object[table.columns().size()];
    for (int i = 0; i < cells.length; i++) {
      values[i] = cells[i].equals("-") ? null : parse(table.columns().get(i), cells[i]);
    }
    input.add(TableRow.of(table, values));
    return this;
  }

  private static Object parse(Column column, String cell) {
    return switch (column.type()) {
      case DATE -> LocalDate.parse(cell);
      case INTERVAL, HOUR, COUNT -> Integer.valueOf(cell);
      case TEXT -> cell;
      case NUMBER, MONEY -> new BigDecimal(cell).setScale(Micros.SCALE);
      case FLAG -> Boolean.valueOf(cell);
    };
  }

  public PaperDay hours(Table table, int first, int last, String text) {
    for (int hour = first; hour <= last; hour++) {
      row(table, hour + " " + text);
    }
    return this;
  }

  public PaperDay unit(String name, String zone) {
    return row(RESOURCES, name + " - - GEN " + zone + " SCLE90 100 20");
  }

  /** A unit that bids all day. */
  public PaperDay bidder(String name, String zone, int mw, int capacityBid, int hourlyBid) {
    return unit(name, zone)
        .row(RPRS_BIDS, name + " 1 24 " + mw + " " + capacityBid + " " + hourlyBid);
  }

  public PaperDay nonBidder(String name, String zone) {
    return unit(name, zone).row(OFFLINE_RESOURCES, name + " 1 24 100");
  }

  /** NORTH alone, with a forecast of 1,000 MW and this much less planned, from the first hour. */
  public PaperDay shortBy(int first, int... mw) {
    for (int i = 0; i < mw.length; i++) {
      row(ZONE_PLANS, (first + i) + " NORTH 1000 " + (1000 - mw[i]));
    }
    return this;
  }

  /** Half of each MW sent from SOUTH to NORTH flows on the CSC, which has 40 MW of TCRs. */
  public PaperDay twoZones(int hour, int northPlanned, int southPlanned, int limit) {
    return row(ZONE_PLANS, hour + " NORTH 1000 " + northPlanned)
        .row(ZONE_PLANS, hour + " SOUTH 1000 " + southPlanned)
        .row(CSC_LIMITS, hour + " S-N " + limit + " 40")
        .row(SHIFT_FACTORS, "S-N SOUTH - - 0.4")
        .row(SHIFT_FACTORS, "S-N NORTH - - -0.1");
  }

  /** A QSE's metered and scheduled MW through one hour. */
  public PaperDay load(int hour, String qse, String zone, double metered, double scheduled) {
    int first = OperatingDay.firstInterval(hour);
    return hours(METERED_LOAD, first, first + 3, qse + " " + zone + " " + metered / 4)
        .hours(SCHEDULED_LOAD, first, first + 3, "DA " + qse + " " + zone + " " + scheduled / 4);
  }

  public PaperDay energyPrice(String zone, int mcpe) {
    return hours(ENERGY_PRICES, 1, 96, zone + " " + mcpe);
  }

  public PaperDay clear(Text text) {
    return clear(text, "1");
  }

  public PaperDay clear(Text text, String nonBidFactor) {
    DayProcurement cleared =
        DayProcurement.clear(
            market(List.of()),
            new ClearingRules(text, new BigDecimal(nonBidFactor), ZONAL),
            midnight);
    outcome = cleared.rows();
    ended = cleared.midnight();
    return this;
  }

  /** Begins as that day, once cleared, left its units. */
  PaperDay after(PaperDay before) {
    midnight = before.ended;
    return this;
  }

  /** The day as {@code run} reads it after {@code procure}. */
  public MarketDay procured() {
    MarketDay day = market(outcome);
    AssumedGeneration.raise(day, outcome).forEach(row -> day.tables().add(row, problems));
    return day;
  }

  private MarketDay market(List<TableRow> more) {
    DayTables tables = new DayTables(new OperatingDay(DAY));
    ReferenceTables references = new ReferenceTables();
    for (List<TableRow> rows : List.of(input, more)) {
      for (TableRow row : rows) {
        if (row.table().isByDay()) {
          tables.add(row, problems);
        } else {
          references.add(row, problems);
        }
      }
    }
    return new MarketDay(tables, new References(references), problems);
  }

  List<TableRow> outcome() {
    return outcome;
  }

  /** These columns of each row written, in the form that {@link #row} takes. */
  public List<String> written(Table table, String columns) {
    problems.throwIfErrors();
    return show(outcome.stream().filter(row -> row.table().equals(table)).toList(), columns);
  }

  public static List<String> show(List<TableRow> rows, String columns) {
    return rows.stream()
        .map(
            row ->
                Arrays.stream(columns.split(" ", -1))
                    .map(column -> show(row.value(row.table().indexOf(column))))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  private static String show(Object value) {
    if (value instanceof BigDecimal number) {
      return number.stripTrailingZeros().toPlainString();
    }
    return value == null ? "-" : value.toString();
  }

  List<String> awards() {
    return written(RPRS_AWARDS, "resource operating_hour purpose mw");
  }

  List<String> prices() {
    return written(RPRS_PRICES, "operating_hour zone mcpc");
  }

  List<String> instructions() {
    return written(
        OOMC_INSTRUCTIONS, "resource first_hour last_hour purpose mw was_online constraint_name");
  }

  /** The cents that settlement pays each run, under the {@code zonal} rules. */
  Map<Commitment, Long> paid() {
    return paid(ZONAL);
  }

  Map<Commitment, Long> paid(RuleSet rules) {
    MarketDay market = procured();
    // Payments need no loads or schedules, so their absence is no error here.
    DaySettlement day =
        new DaySettlement(new MarketDay(market.tables(), market.references(), new Problems()));
    Settings settings = rules.on(DAY);
    Map<Commitment, Long> paid = new LinkedHashMap<>();
    for (Commitment run : day.deployments().commitments()) {
      long[] payments =
          run.service() == Deployment.Service.OOMC
              ? new OomcPayment(day, run, settings).payments()
              : new RprsPayment(day, run, settings).payments();
      paid.put(run, -Cents.sum(payments));
    }
    return paid;
  }
}
