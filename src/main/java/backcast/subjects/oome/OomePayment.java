package backcast.subjects.oome;

import static java.math.BigDecimal.ZERO;

import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.OperatingDay;
import backcast.model.day.MarketDay;
import backcast.model.day.Resource;
import backcast.model.rules.Settings;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.DaySettlement;
import backcast.subjects.capacity.GenericCost.Kind;
import backcast.subjects.capacity.GenericCosts;
import backcast.subjects.capacity.LowLimits;
import backcast.subjects.capacity.UnitPayment;
import backcast.subjects.oome.OomeTables.Direction;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/**
 * What one resource is paid for out-of-merit energy in one direction and hour. Protocols 6.8.2.1
 * gives the costs; the equation is assumed.
 */
public final class OomePayment {
  private final MarketDay market;
  private final Resource resource;
  private final Direction direction;
  private final List<TableRow> instructions;
  private final Settings settings;
  private final boolean lowLimitPaid;

  OomePayment(
      MarketDay market,
      Resource resource,
      Direction direction,
      List<TableRow> instructions,
      Settings settings) {
    this.market = market;
    this.resource = resource;
    this.direction = direction;
    this.instructions = instructions;
    this.settings = settings;
    DaySettlement day = DaySettlement.of(market);
    int hour = OperatingDay.hourOf(instructions.get(0).interval());
    lowLimitPaid =
        direction == Direction.UP
            && day.deployments()
                .covering(resource.name(), hour)
                .filter(held -> UnitPayment.of(day, held, settings).isAtGenericCost(hour))
                .isPresent();
  }

  public Resource resource() {
    return resource;
  }

  /** One for each instructed interval, in time order. */
  public List<TableRow> instructions() {
    return instructions;
  }

  /** PRR505 as submitted pays nothing downward. */
  public boolean isPayable() {
    return direction == Direction.UP || settings.of(OomeSubject.OOME_DOWN_PAYMENT);
  }

  public Kind costKind() {
    return direction == Direction.UP ? Kind.FUEL_UP : Kind.FUEL_DOWN;
  }

  /** The MWh that count as OOME. */
  public BigDecimal delivered(TableRow instruction) {
    return ZonalOome.of(market).wasOffLine(instruction)
        ? ZERO
        : moved(instruction).subtract(underLowLimit(instruction));
  }

  /** 6.8.2.2(1): the part of the move that the unit's capacity payment already covers. */
  public BigDecimal underLowLimit(TableRow instruction) {
    if (!lowLimitPaid) {
      return ZERO;
    }
    BigDecimal limit = new LowLimits(market, resource).mwh(instruction.interval());
    BigDecimal mwh =
        limit.subtract(instruction.decimal("planned_mwh")).max(ZERO).min(moved(instruction));
    if (mwh.signum() > 0) {
      market.warn(
          OomeTables.OOME_INSTRUCTIONS,
          "low-limit energy",
          resource.name()
              + " has OOME Up in "
              + market.hourText(OperatingDay.hourOf(instruction.interval()))
              + " for energy below its low limit, which its OOMC or generic-cost RPRS payment covers; it is paid once, and not as OOME (6.8.2.2(1))");
    }
    return mwh;
  }

  /** How far the meter moved from the plan in the direction ordered, up to the MWh ordered. */
  BigDecimal moved(TableRow instruction) {
    BigDecimal rise =
        market
            .instructedGeneration(resource, instruction.interval())
            .subtract(instruction.decimal("planned_mwh"));
    return inDirection(rise).max(ZERO).min(instruction.decimal("instructed_mwh"));
  }

  /** $/MWh: {@code max(0, fuel up − MCPE)} upward, {@code max(0, MCPE − fuel down)} downward. */
  public BigDecimal rate(TableRow instruction) {
    BigDecimal cost = GenericCosts.amount(market, resource, costKind(), settings);
    return inDirection(cost.subtract(market.mcpe(resource.zone(), instruction.interval())))
        .max(ZERO);
  }

  /** Exact dollars for one interval. A price that multiplies zero is not needed. */
  public BigDecimal earned(TableRow instruction) {
    BigDecimal mwh = delivered(instruction);
    return mwh.signum() == 0 || !isPayable() ? ZERO : mwh.multiply(rate(instruction));
  }

  /** In millionths. */
  public long instructedMwh() {
    return Micros.of(sum(instruction -> instruction.decimal("instructed_mwh")));
  }

  /** In millionths. */
  public long deliveredMwh() {
    return Micros.of(sum(this::delivered));
  }

  /** Cents for the hour, rounded once. Money paid to the QSE is negative. */
  public long payment() {
    return Math.negateExact(Cents.round(sum(this::earned)));
  }

  private BigDecimal inDirection(BigDecimal upward) {
    return direction == Direction.UP ? upward : upward.negate();
  }

  private BigDecimal sum(Function<TableRow, BigDecimal> term) {
    return instructions.stream().map(term).reduce(ZERO, BigDecimal::add);
  }
}
