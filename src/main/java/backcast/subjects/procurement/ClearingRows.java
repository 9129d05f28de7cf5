package backcast.subjects.procurement;

import static backcast.subjects.capacity.CapacityTables.CSC_PRICES;
import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.capacity.CapacityTables.RPRS_PRICES;
import static backcast.subjects.procurement.ProcurementTables.PROCUREMENT_DAYS;
import static backcast.subjects.procurement.ProcurementTables.RMR_AWARDS;
import static backcast.subjects.procurement.ProcurementTables.SHADOW_PRICES;
import static backcast.subjects.procurement.ProcurementTables.UNCOVERED_NEEDS;

import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.Names;
import backcast.model.Purpose;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.procurement.Award.Service;
import backcast.subjects.procurement.ProcurementTables.Scenario;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One clearing as table rows. */
final class ClearingRows {
  private final LocalDate day;
  private final ClearingRules.Text text;
  private final Market market;
  private final Clearing clearing;
  private final Market afterBids;
  private final List<TableRow> rows = new ArrayList<>();
  private long offeredCents;
  private long uncovered;

  ClearingRows(LocalDate day, ClearingRules.Text text, Market market, Clearing clearing) {
    this.text = text;
    this.day = day;
    this.market = market;
    this.clearing = clearing;
    afterBids =
        market.after(
            clearing.awards().stream().filter(award -> award.service() == Service.RPRS).toList());
    addRuns();
    clearing.prices().forEach(this::addPrices);
    market.after(clearing.awards()).needs().forEach(this::addUncovered);
  }

  List<TableRow> rows() {
    return rows;
  }

  TableRow summary(Scenario scenario) {
    long bought =
        clearing.awards().stream()
            .filter(award -> award.service() != Service.RMR)
            .mapToLong(Award::mw)
            .reduce(0, Math::addExact);
    return TableRow.of(
        PROCUREMENT_DAYS,
        day,
        scenario.name(),
        text.toString(),
        Micros.decimal(bought),
        Micros.decimal(uncovered),
        Cents.dollars(offeredCents).setScale(Micros.SCALE),
        Micros.decimal(Solved.micros(Math.ceil(clearing.gap() * 100) / 100)));
  }

  private void addRuns() {
    List<Award> awards = new ArrayList<>(clearing.awards());
    awards.sort(
        Comparator.comparing((Award award) -> award.unit().name(), Names.ORDER)
            .thenComparing(Award::hour));
    int first = 0;
    for (int end = 1; end <= awards.size(); end++) {
      if (end == awards.size() || !sharesRun(awards.get(end - 1), awards.get(end))) {
        addRun(awards.subList(first, end), first == 0 ? null : awards.get(first - 1));
        first = end;
      }
    }
  }

  private static boolean follows(@Nullable Award before, Award award) {
    return before != null
        && before.unit().equals(award.unit())
        && before.hour() + 1 == award.hour();
  }

  /** An instruction has one MW and one purpose. An RPRS run is all local or all not. */
  private static boolean sharesRun(Award before, Award award) {
    return follows(before, award)
        && before.service() == award.service()
        && before.isAtMarket() == award.isAtMarket()
        && (award.service() != Service.OOMC
            || (before.mw() == award.mw()
                && Objects.equals(before.constraint(), award.constraint())));
  }

  private void addRun(List<Award> run, @Nullable Award before) {
    Award first = run.get(0);
    Unit unit = first.unit();
    boolean wasOnline = follows(before, first);
    BigDecimal hours = BigDecimal.valueOf(run.size());
    if (first.service() == Service.RPRS
        && (first.isAtMarket() || text == ClearingRules.Text.EARLY)) {
      run.forEach(award -> offer(Cents.round(asBidTimesHours(award, hours), hours)));
    } else if (first.service() != Service.RMR) {
      Unit.Cost cost = unit.cost().get();
      offer(
          Cents.round(
              cost.hourly().multiply(hours).add(wasOnline ? BigDecimal.ZERO : cost.startup())));
    }
    for (Award award : run) {
      BigDecimal mw = Micros.decimal(award.mw());
      String purpose = award.purpose().name();
      Unit.Bid bid = unit.bid(award.hour());
      if (bid != null) {
        // (8)(d): there is no market solution where the bids alone leave the constraint short.
        boolean solved =
            award.constraint() == null
                || !afterBids.needs(award.hour()).local().containsKey(award.constraint());
        add(
            RPRS_AWARDS,
            day,
            award.hour(),
            unit.name(),
            Names.DAY_AHEAD,
            purpose,
            mw,
            bid.capacity(),
            bid.hourly(),
            award.constraint(),
            wasOnline,
            solved);
      } else if (unit.isRmr()) {
        Unit.Cost cost = unit.cost().get();
        boolean starts = !wasOnline && award.hour() == first.hour();
        BigDecimal amount = starts ? cost.hourly().add(cost.startup()) : cost.hourly();
        add(RMR_AWARDS, day, award.hour(), unit.name(), award.constraint(), mw, amount);
      } else if (award.hour() == first.hour()) {
        add(
            OOMC_INSTRUCTIONS,
            day,
            unit.name(),
            first.hour(),
            first.hour() + run.size() - 1,
            purpose,
            mw,
            wasOnline,
            null,
            null,
            null,
            award.constraint());
      }
    }
  }

  private static BigDecimal asBidTimesHours(Award award, BigDecimal hours) {
    Unit.Bid bid = Objects.requireNonNull(award.unit().bid(award.hour()));
    return bid.capacity().add(bid.hourly().multiply(hours)).multiply(Micros.decimal(award.mw()));
  }

  private void offer(long cents) {
    offeredCents = Math.addExact(offeredCents, cents);
  }

  private void addPrices(int hour, Auction.Prices prices) {
    if (prices.zones().values().stream().anyMatch(price -> price > 0)
        || clearing.awards().stream().anyMatch(it -> it.hour() == hour && it.isAtMarket())) {
      for (String zone : market.zones()) {
        BigDecimal mcpc = Micros.decimal(prices.zones().getOrDefault(zone, 0L));
        add(RPRS_PRICES, day, hour, Names.DAY_AHEAD, zone, mcpc);
      }
      add(
          SHADOW_PRICES,
          day,
          hour,
          Purpose.CAPACITY.name(),
          null,
          Micros.decimal(prices.insufficiency()));
    }
    for (Grid.Csc csc : market.needs(hour).grid().cscs()) {
      long price = prices.cscs().getOrDefault(csc.name(), 0L);
      if (price > 0) {
        BigDecimal tcr = Micros.decimal(csc.tcr());
        add(CSC_PRICES, day, hour, Names.DAY_AHEAD, csc.name(), Micros.decimal(price), tcr);
      }
    }
    addBinding(hour, Purpose.ZONAL, prices.cscs());
    addBinding(hour, Purpose.LOCAL, prices.local());
  }

  private void addBinding(int hour, Purpose purpose, Map<String, Long> prices) {
    prices.forEach(
        (name, price) -> {
          if (price > 0) {
            add(SHADOW_PRICES, day, hour, purpose.name(), name, Micros.decimal(price));
          }
        });
  }

  private void addUncovered(int hour, Needs left) {
    double insufficiency = Math.max(0, left.grid().insufficiency());
    addUncovered(hour, Purpose.CAPACITY, null, insufficiency);
    addUncovered(hour, Purpose.ZONAL, null, left.grid().shortfall() - insufficiency);
    left.local().forEach((name, mw) -> addUncovered(hour, Purpose.LOCAL, name, mw));
  }

  private void addUncovered(int hour, Purpose purpose, @Nullable String constraint, double mw) {
    if (mw > Solved.NO_NEED) {
      long micros = Solved.micros(mw);
      uncovered = Math.addExact(uncovered, micros);
      add(UNCOVERED_NEEDS, day, hour, purpose.name(), constraint, Micros.decimal(micros));
    }
  }

  private void add(Table table, @Nullable Object... values) {
    rows.add(TableRow.of(table, values));
  }
}
