package backcast.subjects.capacity;

import backcast.model.day.MarketDay;
import backcast.model.rules.Settings;
import backcast.subjects.capacity.Payments.Payment;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks one operating day and settles it under any rules. Work that they share is done once. */
public final class DaySettlement {
  private final MarketDay market;
  private final Books books;
  private final Deployments deployments;
  private final List<MarketHour> hours = new ArrayList<>();
  private final List<Integer> settledHours = new ArrayList<>();
  private final Map<List<Object>, List<Payments>> payments = new HashMap<>();
  private final Map<List<Object>, Causation[]> causations = new HashMap<>();
  private boolean checked;

  public DaySettlement(MarketDay market) {
    this.market = market;
    books = new Books(market.tables(), MarketTotals.areGiven(market));
    deployments = new Deployments(market);
    int count = market.day().hours();
    for (int number = 1; number <= count; number++) {
      MarketHour hour = new MarketHour(market, books, number);
      hours.add(hour);
      if (deployments.hasAny(number)
          || !hour.prices().isEmpty()
          || !hour.congestion().priced().isEmpty()) {
        settledHours.add(number);
      }
    }

    LikelyMistakes.warn(market, books);
  }

  /** The one settlement that every rule set and subject shares. */
  public static DaySettlement of(MarketDay market) {
    return market.shared(DaySettlement.class, DaySettlement::new);
  }

  public MarketDay market() {
    return market;
  }

  public Books books() {
    return books;
  }

  public Deployments deployments() {
    return deployments;
  }

  /** Any hour of the day, settled or not. */
  public MarketHour hour(int number) {
    return hours.get(number - 1);
  }

  /**
   * The settled hours of a whole market, in time order. There are none unless the rules {@link
   * MarketTotals#sharesAmongAll share their cost among all}.
   *
   * @throws ArithmeticException when an amount is too large to hold exactly
   */
  public List<HourSettlement> settle(Settings settings) {
    if (!MarketTotals.sharesAmongAll(market, settings)) {
      return List.of();
    }
    if (!checked) {
      checked = true;
      checkHours(settledHours);
      PartOfMarket.check(market, settledHours.stream().map(this::hour).toList());
    }
    List<Object> paymentRules = paymentRules(settings);
    List<Payments> paid = payments(settings);
    List<Object> causeRules = List.of(paymentRules, Congestion.rules(settings));
    Causation[] causes =
        causations.computeIfAbsent(causeRules, absent -> findCauses(paid, settings));
    List<HourSettlement> settled = new ArrayList<>();
    for (int number : settledHours) {
      settled.add(
          new HourSettlement(hour(number), settings, paid.get(number - 1), causes[number - 1]));
    }
    return settled;
  }

  /** Those with an award, an instruction or a price. */
  public List<Integer> settledHours() {
    return settledHours;
  }

  /** Records the holes in what a charge for these hours needs. Payments need none of it. */
  public void checkHours(Collection<Integer> numbers) {
    numbers.forEach(number -> hour(number).checkSnapshots());
    SeriesChecks.check(market, numbers);
  }

  public OwnCharges ownCharges(int number, Settings settings) {
    return new OwnCharges(hour(number), settings, payments(settings).get(number - 1));
  }

  /** For every hour of the day. */
  public List<Payments> payments(Settings settings) {
    return payments.computeIfAbsent(paymentRules(settings), absent -> pay(settings));
  }

  /** Every setting that a payment depends on. */
  private static List<Object> paymentRules(Settings settings) {
    return List.of(
        settings.of(Keys.STATEMENT),
        settings.of(Keys.OOMC_FORMULA),
        settings.of(Keys.STARTUP_FLOOR),
        settings.of(Keys.OOMC_FLOOR),
        settings.of(Keys.NEGATIVE_GENERATION),
        settings.of(Keys.CLAWBACK_LOSSES),
        settings.of(Keys.RPRS_PAYMENT),
        settings.of(Keys.LOCAL_PAYMENT),
        settings.of(Keys.GENERIC_COSTS));
  }

  private List<Payments> pay(Settings settings) {
    List<Payments> byHour = hours.stream().map(hour -> new Payments(new ArrayList<>())).toList();
    for (Commitment commitment : deployments.commitments()) {
      long[] amounts = UnitPayment.of(this, commitment, settings).payments();
      for (int h = 0; h < amounts.length; h++) {
        Deployment deployment = commitment.hours().get(h);
        byHour.get(deployment.hour() - 1).all().add(new Payment(deployment, amounts[h]));
      }
    }
    return byHour;
  }

  private Causation[] findCauses(List<Payments> paid, Settings settings) {
    Causation[] causes = new Causation[hours.size()];
    for (int number : settledHours) {
      Congestion congestion = hour(number).congestion();
      causes[number - 1] =
          new Causation(
              hour(number),
              paid.get(number - 1),
              congestion.charges(settings),
              congestion.tcrPayment(settings));
    }
    return causes;
  }
}
