package backcast.study.explain;

import static backcast.market.Standing.ASSUMED;
import static backcast.market.Standing.PROSE;

import backcast.market.Cents;
import backcast.rules.Keys;
import backcast.settlement.Books;
import backcast.settlement.HourSettlement;
import backcast.settlement.UnderScheduledCharge;
import java.util.ArrayList;
import java.util.List;

/** Protocols 6.9.2.1.1, and PRR666, 667, 674 and 676: one QSE's under-scheduled charge. */
record ChargeSteps(Question question, HourSettlement hour, int qse) {

  Step column() {
    Step step = Step.column("under_scheduled_charge", Figure.cents(hour.underScheduledCharge(qse)));
    String setting = " (" + question.setting(Keys.ALLOCATION) + ").";
    return switch (question.settings().of(Keys.ALLOCATION)) {
      case CLEARING_PRICE ->
          atClearingPrice(
              step.note("Short MW pay the clearing price, whatever was spent" + setting));
      case CAPPED_AT_COST ->
          capped(step.note("Charges cannot exceed what the RPRS markets cost" + setting));
      case LOAD_RATIO_SHARE ->
          step.by("PRR674", PROSE)
              .note("Nobody is charged for being short; load bears it all" + setting);
      case COST_SHARE ->
          costShare(step.note("Short QSEs bear a share of the hour's cost" + setting));
    };
  }

  private UnderScheduledCharge charge() {
    return hour.underScheduling();
  }

  private Step atClearingPrice(Step step) {
    if (hour.hour().prices().isEmpty()) {
      return step.by(PositionSteps.SECTION, PROSE)
          .note("The hour has no RPRS price, so there is no charge.");
    }
    if (question.settings().of(Keys.POSITION) == Keys.Position.SYSTEM_WIDE) {
      Step price = PriceSteps.ofSystem(question);
      return step.is(
              "round(price x short_mw)",
              "round(%s x %s)",
              price.figure(),
              Figure.mw(hour.shortMw(qse)))
          .by(PositionSteps.PRR666, PROSE)
          .from(price);
    }
    Books books = hour.hour().books();
    List<Step> zones = new ArrayList<>();
    for (int book : PositionSteps.booksOf(books, qse)) {
      long mw = charge().positions().inZone(book);
      // A zone in which the QSE is not short needs no price.
      if (mw != 0) {
        String zone = books.zones().get(books.all().get(book).zone());
        Step price = PriceSteps.ofZone(question, zone);
        zones.add(
            Step.of("charge[" + zone + "]", Figure.cents(charge().inZone(book)))
                .is(
                    "round(price[zone] x short[zone])",
                    "round(%s x %s)",
                    price.figure(),
                    Figure.mw(mw))
                .by(PositionSteps.SECTION, PROSE)
                .from(price));
      }
    }
    return step.is("sum over its short zones of charge[zone]", "%s", Step.sum(zones))
        .by(PositionSteps.SECTION, PROSE)
        .from(zones);
  }

  private Step capped(Step step) {
    long[] charges = charge().atClearingPrice();
    Step own = atClearingPrice(Step.of("uncapped charge", Figure.cents(charges[qse])));
    Step all =
        Step.of("total uncapped charge", Figure.cents(Cents.sum(charges))).is("sum over all QSEs");
    Step cap =
        Step.of("cap", Figure.cents(charge().cap()))
            .is(
                "max(0, cost of the CAPACITY and ZONAL RPRS awards)",
                "max(0, %s)",
                Figure.cents(hour.payments().marketCost()))
            .by("PRR667", ASSUMED);
    step.by("PRR667", ASSUMED).from(own, all, cap);
    if (Cents.sum(charges) <= charge().cap()) {
      return step.is("uncapped charge").note("The total is within the cap.");
    }
    step.note("The total exceeds the cap, so the cap is split by the same charges.");
    return new SplitStep(charge().cap(), charges, qse, Figure::cents)
        .explain(step, "cap", "uncapped charge");
  }

  private Step costShare(Step step) {
    Figure cost = Figure.cents(hour.payments().cost());
    Step share =
        Step.of("short QSEs' share", Figure.cents(charge().costShare())).by("PRR676", PROSE);
    if (hour.payments().cost() <= 0) {
      share.note("The hour's cost, " + cost.withUnit() + ", is not above zero.");
    } else {
      share.is(
          "round(cost x min(1, cap_multiple x total short_mw / MW bought))",
          "round(%s x min(1, %s x %s / %s))",
          cost,
          Figure.of(question.settings().of(Keys.CAP_MULTIPLE), ""),
          Figure.mw(Cents.sum(charge().shortMw())),
          Figure.mw(hour.payments().bought()));
    }
    return new SplitStep(charge().costShare(), charge().shortMw(), qse, Figure::mw)
        .explain(step.by("PRR676", PROSE).from(share), "short QSEs' share", "short_mw");
  }
}
