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
import backcast.model.Purpose;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.procurement.ProcurementTables.Scenario;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One clearing as table rows. */
final class ClearingRows {
  private final LocalDate day;
  private final ClearingRules.Text text;
  private final Clearing clearing;
  private final RprsMarket afterBids;
  private final List<TableRow> rows = new ArrayList<>();
  private long uncovered;

  /** The market is the day's last, whose needs are the ones left to cover. */
  ClearingRows(LocalDate day, ClearingRules.Text text, RprsMarket market, Clearing clearing) {
    this.text = text;
    this.day = day;
    this.clearing = clearing;
    afterBids =
        market.after(
            clearing.awards().stream()
                .filter(award -> award.terms().channel() == Terms.Channel.RPRS)
                .toList());
    clearing.runs().forEach(this::addRun);
    clearing.prices().forEach(this::addPrices);
    market.after(clearing.awards()).needs().forEach(this::addUncovered);
  }

  List<TableRow> rows() {
    return rows;
  }

  TableRow summary(Scenario scenario) {
    long bought =
        clearing.awards().stream()
            .filter(award -> award.terms().channel() != Terms.Channel.RMR)
            .mapToLong(Award::mw)
            .reduce(0, Math::addExact);
    long offeredCents =
        clearing.runs().stream()
            .mapToLong(run -> Cents.round(run.cost()))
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

  private void addRun(AwardRun run) {
    switch (run.first().terms().channel()) {
      case RPRS -> run.awards().forEach(award -> addAward(run, award));
      case OOMC -> addInstruction(run);
      case RMR -> run.awards().forEach(award -> addRmrAward(run, award));
    }
  }

  private void addAward(AwardRun run, Award award) {
    Unit.RprsBid bid = text == ClearingRules.Text.SUBMITTED ? null : award.terms().bid();
    // (8)(d): there is no market solution where the bids alone leave the constraint short.
    boolean solved =
        award.constraint() == null
            || !afterBids.needs(award.hour()).local().containsKey(award.constraint());
    add(
        RPRS_AWARDS,
        day,
        award.hour(),
        award.unit().name(),
        award.market(),
        award.purpose().name(),
        Micros.decimal(award.mw()),
        bid == null ? null : run.capacityBid(bid),
        bid == null ? null : bid.hourly(),
        award.constraint(),
        run.wasOnline(),
        solved);
  }

  private void addInstruction(AwardRun run) {
    Award first = run.first();
    Integer offline = run.hoursOffline();
    add(
        OOMC_INSTRUCTIONS,
        day,
        run.unit().name(),
        first.hour(),
        run.last().hour(),
        first.purpose().name(),
        Micros.decimal(first.mw()),
        run.wasOnline(),
        offline == null ? null : BigDecimal.valueOf(offline).setScale(Micros.SCALE),
        null,
        null,
        first.constraint());
  }

  private void addRmrAward(AwardRun run, Award award) {
    BigDecimal start = award.equals(run.first()) ? run.startCost() : BigDecimal.ZERO;
    add(
        RMR_AWARDS,
        day,
        award.hour(),
        run.unit().name(),
        award.constraint(),
        Micros.decimal(award.mw()),
        AwardRun.hourlyCost(award).add(start),
        award.purpose().name());
  }

  private void addPrices(MarketPrices.Posted posted) {
    Auction.Prices prices = posted.prices();
    String market = posted.market().name();
    int hour = posted.hour();
    if (prices.zones().values().stream().anyMatch(price -> price > 0)
        || clearing.awards().stream()
            .anyMatch(it -> it.hour() == hour && it.isAtMarket() && it.market().equals(market))) {
      for (String zone : posted.market().zones()) {
        add(
            RPRS_PRICES,
            day,
            hour,
            market,
            zone,
            Micros.decimal(prices.zones().getOrDefault(zone, 0L)));
      }
      addShadowPrice(posted, Purpose.CAPACITY, null, prices.insufficiency());
    }
    for (Grid.CscLimit csc : posted.market().needs(hour).grid().cscs()) {
      long price = prices.cscs().getOrDefault(csc.name(), 0L);
      if (price > 0) {
        BigDecimal tcr = Micros.decimal(csc.tcr());
        add(CSC_PRICES, day, hour, market, csc.name(), Micros.decimal(price), tcr);
        addShadowPrice(posted, Purpose.ZONAL, csc.name(), price);
      }
    }
    prices
        .local()
        .forEach(
            (name, price) -> {
              if (price > 0) {
                addShadowPrice(posted, Purpose.LOCAL, name, price);
              }
            });
  }

  private void addShadowPrice(
      MarketPrices.Posted posted, Purpose purpose, @Nullable String constraint, long price) {
    add(
        SHADOW_PRICES,
        day,
        posted.hour(),
        purpose.name(),
        constraint,
        Micros.decimal(price),
        posted.market().name());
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
