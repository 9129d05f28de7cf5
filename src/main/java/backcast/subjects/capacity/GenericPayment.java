package backcast.subjects.capacity;

import static java.math.BigDecimal.ZERO;

import backcast.model.Category;
import backcast.model.Micros;
import backcast.model.OperatingDay;
import backcast.model.Quotient;
import backcast.model.day.MarketDay;
import backcast.model.day.Resource;
import backcast.model.rules.Settings;
import backcast.model.tables.DayTables;
import backcast.model.tables.InputTables;
import backcast.subjects.capacity.Deployment.Service;
import backcast.subjects.capacity.GenericCost.Kind;
import backcast.subjects.capacity.Keys.OomcFormula;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Protocols 6.8.2.2: the generic cost of a commitment, in exact dollars. It prices OOMC
 * instructions, and RPRS runs that are paid at generic cost.
 */
public final class GenericPayment {
  public static final int RAMP_INTERVALS = DayTables.EVENING_INTERVALS;

  /** A unit may run on for three hours before its profit is clawed back. */
  public static final int GRACE_INTERVALS = 12;

  /** PRR347 credits revenue above this heat rate, in MMBtu/MWh. */
  public static final BigDecimal CREDIT_HEAT_RATE = BigDecimal.valueOf(16);

  private static final BigDecimal HOT_HOURS = BigDecimal.valueOf(5);
  private static final BigDecimal QUARTER = new BigDecimal("0.25");
  private static final Set<Category> NO_CLAWBACK =
      EnumSet.of(Category.NUC, Category.HYDRO, Category.CLLIG);

  private final MarketDay market;
  private final Deployments deployments;
  private final Commitment commitment;
  private final Resource resource;
  private final Settings settings;
  private @Nullable BigDecimal startup;

  public GenericPayment(
      MarketDay market, Deployments deployments, Commitment commitment, Settings settings) {
    this.market = market;
    this.deployments = deployments;
    this.commitment = commitment;
    this.resource = commitment.resource();
    this.settings = settings;
  }

  /** {@code startup[h] + operating[h]} before any bid cap. */
  public Quotient cost(Deployment hour) {
    Quotient cost = new Quotient(startup(), commitment.length()).plus(operating(hour));
    return creditsRevenue() || settings.of(Keys.OOMC_FLOOR) ? cost.max(ZERO) : cost;
  }

  private boolean creditsRevenue() {
    return settings.of(Keys.OOMC_FORMULA) == OomcFormula.REVENUE_CREDIT;
  }

  /** The start-up amount for the whole commitment, which its N hours share. */
  public BigDecimal startup() {
    if (startup == null) {
      startup = commitment.wasOnline() ? ZERO : creditsRevenue() ? startupCost() : netStartup();
    }
    return startup;
  }

  private BigDecimal netStartup() {
    BigDecimal net = startupCost().subtract(rampRevenue()).subtract(clawback());
    return settings.of(Keys.STARTUP_FLOOR) ? net.max(ZERO) : net;
  }

  /** An RPRS run always starts cold. */
  public Kind startupKind() {
    BigDecimal offline =
        commitment.service() == Service.OOMC
            ? commitment.row().decimalOrNull("hours_offline")
            : null;
    return offline != null && offline.compareTo(HOT_HOURS) < 0 ? Kind.HOT_STARTUP : Kind.STARTUP;
  }

  public BigDecimal startupCost() {
    return GenericCosts.amount(market, resource, startupKind(), settings);
  }

  /** The 12 intervals before the first hour. Those below 1 lie in the day before. */
  public IntStream rampIntervals() {
    return IntStream.range(commitment.firstInterval() - RAMP_INTERVALS, commitment.firstInterval());
  }

  public BigDecimal rampRevenue() {
    if (commitment.firstInterval() <= RAMP_INTERVALS
        && !market.tables().hasEveningBefore(InputTables.METERED_GENERATION)) {
      market.warn(
          InputTables.METERED_GENERATION,
          "previous day missing",
          resource.name()
              + " starts up in "
              + market.hourText(commitment.hours().get(0).hour())
              + ", but the end of the previous day, "
              + market.day().previous()
              + ", is missing; its ramp there counts as zero");
    }
    return rampIntervals().mapToObj(this::rampRevenue).reduce(ZERO, BigDecimal::add);
  }

  /** {@code MCPE × MR}. */
  public BigDecimal rampRevenue(int interval) {
    return times(counted(interval), () -> mcpe(interval));
  }

  /** The stretch that the unit runs on after the instruction, less its first 12 intervals. */
  public IntStream runOnIntervals() {
    if (commitment.service() == Service.RPRS || NO_CLAWBACK.contains(resource.category())) {
      return IntStream.empty();
    }
    return IntStream.rangeClosed(commitment.lastInterval() + 1, market.day().intervals())
        .takeWhile(
            j ->
                market.generation(resource, j).signum() > 0 && !deployments.isDeployed(resource, j))
        .skip(GRACE_INTERVALS);
  }

  public BigDecimal clawback() {
    return runOnProfit().max(ZERO);
  }

  /** Over the run-on intervals that count. */
  BigDecimal runOnProfit() {
    boolean offset = settings.of(Keys.CLAWBACK_LOSSES) == Keys.ClawbackLosses.OFFSET;
    return runOnIntervals()
        .mapToObj(this::runOnProfit)
        .filter(profit -> offset || profit.signum() > 0)
        .reduce(ZERO, BigDecimal::add);
  }

  /** {@code (MCPE − fuel up) × MR}. */
  public BigDecimal runOnProfit(int interval) {
    BigDecimal margin =
        mcpe(interval).subtract(GenericCosts.amount(market, resource, Kind.FUEL_UP, settings));
    return margin.multiply(market.generation(resource, interval));
  }

  /** May be negative. */
  public BigDecimal operating(Deployment hour) {
    BigDecimal mw = Micros.decimal(hour.mw());
    BigDecimal amount =
        creditsRevenue()
            ? GenericCosts.amount(market, resource, Kind.OPERATIONAL, settings).multiply(mw)
            : ZERO;
    for (int j = OperatingDay.firstInterval(hour.hour());
        j <= OperatingDay.lastInterval(hour.hour());
        j++) {
      amount =
          creditsRevenue() ? amount.subtract(revenueCredit(j, mw)) : amount.add(minimumEnergy(j));
    }
    return amount;
  }

  /** {@code (minimum energy cost − MCPE) × min(low_limit_mw / 4, MR)}. */
  public BigDecimal minimumEnergy(int interval) {
    BigDecimal mwh =
        new LowLimits(market, resource)
            .mwh(interval)
            .min(signed(market.instructedGeneration(resource, interval), interval));
    return times(
        mwh,
        () ->
            GenericCosts.amount(market, resource, Kind.MINIMUM_ENERGY, settings)
                .subtract(mcpe(interval)));
  }

  /** PRR347: {@code max(0, MCPE − 16 F) × mw / 4}. */
  public BigDecimal revenueCredit(int interval, BigDecimal mw) {
    BigDecimal margin =
        mcpe(interval).subtract(CREDIT_HEAT_RATE.multiply(FuelIndex.price(market, settings)));
    return margin.max(ZERO).multiply(mw).multiply(QUARTER);
  }

  /** MR outside the instructed hours. */
  BigDecimal counted(int interval) {
    return signed(market.generation(resource, interval), interval);
  }

  /** MR, with the negative value put back where the settings count it. */
  private BigDecimal signed(BigDecimal floored, int interval) {
    return settings.of(Keys.NEGATIVE_GENERATION) == Keys.NegativeGeneration.ZERO
        ? floored
        : market.netGeneration(resource, interval);
  }

  private BigDecimal mcpe(int interval) {
    return market.mcpe(resource.zone(), interval);
  }

  /** A price that multiplies zero is not needed. */
  private static BigDecimal times(BigDecimal mwh, Supplier<BigDecimal> price) {
    return mwh.signum() == 0 ? ZERO : mwh.multiply(price.get());
  }
}
