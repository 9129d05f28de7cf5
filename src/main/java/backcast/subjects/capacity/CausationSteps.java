package backcast.subjects.capacity;

import static backcast.subjects.capacity.CapacityTables.LOAD_FORECAST;

import backcast.model.Purpose;
import backcast.model.steps.InputRow;
import backcast.model.steps.Quantity;
import backcast.model.steps.Question;
import backcast.model.steps.SplitStep;
import backcast.model.steps.Step;
import backcast.model.steps.Working;
import backcast.model.tables.Series;
import backcast.subjects.capacity.Books.Book;
import backcast.subjects.capacity.Causation.Cause;

/** The cost that one QSE caused. This is the project's method, not a Protocol rule. */
record CausationSteps(Question question, HourSettlement hour, int qse) {
  private static final String UNDER_COST = "under-scheduling cost";

  Step column() {
    Step under = ofUnderScheduling();
    Step rest = ofRest();
    return Step.column("caused_cost", Quantity.cents(hour.causedCost(qse)))
        .is(
            "part of under-scheduling + csc_charge + part of the rest",
            "%s + %s + %s",
            under.figure(),
            Quantity.cents(hour.cscCharge(qse)),
            rest.figure())
        .by(ChargeRules.WEIGHED)
        .note("Nobody is billed this. It is backcast's yardstick for total_charge.")
        .from(under, rest);
  }

  private Causation causes() {
    return hour.causation();
  }

  private ShortPositions yardstick() {
    return hour.hour().positions(Keys.Snapshots.RPRS_MARKETS);
  }

  private Step ofUnderScheduling() {
    Step step =
        Step.of("part of under-scheduling", Quantity.cents(causes().ofUnderScheduling()[qse]))
            .by(ChargeRules.WEIGHED);
    if (hour.payments().bought(Purpose.CAPACITY) == 0) {
      return step.note("Nothing was bought for CAPACITY in this hour.");
    }
    step.from(underSchedulingCost());
    long cost = causes().cost(Cause.UNDER_SCHEDULING);
    if (cost != 0) {
      step.from(ownPosition());
    }
    return new SplitStep(cost, causes().shortMw(), qse, Quantity::mw)
        .explain(step, UNDER_COST, "yardstick MW");
  }

  private Step ownPosition() {
    long mw = causes().shortMw()[qse];
    boolean same =
        question.settings().of(Keys.POSITION) == Keys.Position.SYSTEM_WIDE
            && question.settings().of(Keys.MISMATCH) == Keys.Mismatch.NETTED
            && yardstick().equals(hour.underScheduling().positions());
    return same
        ? Step.of("yardstick MW", Quantity.mw(mw)).is("short_mw")
        : new PositionSteps(question, yardstick())
            .systemWide("yardstick MW", mw, Keys.Mismatch.NETTED)
            .note("Every rule set meets this same measure, over the hour's RPRS markets.");
  }

  private Step underSchedulingCost() {
    Step step =
        Step.of(UNDER_COST, Quantity.cents(causes().cost(Cause.UNDER_SCHEDULING)))
            .by(ChargeRules.WEIGHED)
            .note("The cost of the CAPACITY awards and instructions is split among three causes.");
    return splitByCause(step, hour.payments().cost(Purpose.CAPACITY), "CAPACITY cost");
  }

  /** Explains a step whose value is under-scheduling's part of a cost. */
  Step splitByCause(Step step, long cost, String costName) {
    Step under = allAsOne();
    Step error = forecastError();
    Step other =
        Step.of("other capacity", Quantity.mw(causes().weight(Cause.OTHER_CAPACITY)))
            .is(
                "max(0, CAPACITY MW bought - under-scheduling - forecast error)",
                "max(0, %s - %s - %s)",
                Quantity.mw(hour.payments().bought(Purpose.CAPACITY)),
                under.figure(),
                error.figure())
            .by(ChargeRules.WEIGHED);
    long[] weights = Causation.OF_CAPACITY.stream().mapToLong(causes()::weight).toArray();
    return new SplitStep(cost, weights, 0, Quantity::mw)
        .explain(step.from(under, error, other), costName, "MW of the cause");
  }

  private Step allAsOne() {
    Step step =
        Step.of("under-scheduling", Quantity.mw(causes().weight(Cause.UNDER_SCHEDULING)))
            .by(ChargeRules.WEIGHED);
    if (!yardstick().isKnown()) {
      return step.note("The hour has no schedules, so this counts as zero.");
    }
    Books books = hour.hour().books();
    Working grid = Working.of("snapshot", "interval", "net gap MW", "hour's mismatch MW");
    Peak gap = new Peak();
    Peak mismatch = new Peak();
    for (String snapshot : yardstick().snapshots()) {
      int m = books.market(snapshot);
      Quantity unmatched =
          Quantity.mw(books.all().stream().mapToLong(b -> yardstick().mismatch(b, m)).sum());
      mismatch.offer(unmatched, snapshot, 0);
      for (int j = question.firstInterval(); j <= question.lastInterval(); j++) {
        long net = 0;
        for (Book book : books.all()) {
          net += ShortPositions.gap(book, m, j);
        }
        grid.add(snapshot, j, Quantity.mw(net), unmatched);
        gap.offer(Quantity.mw(net), snapshot, j);
      }
    }
    return gap.explain(step, grid)
        .is(
            "max(0, largest net gap + largest mismatch), of all QSEs taken as one",
            "max(0, %s + %s)",
            gap.value(),
            mismatch.value());
  }

  private Step forecastError() {
    Step step =
        Step.of("forecast error", Quantity.mw(causes().weight(Cause.FORECAST_ERROR)))
            .by(ChargeRules.WEIGHED);
    Series forecast = question.market().tables().find(LOAD_FORECAST);
    if (forecast == null || !forecast.has(question.hour())) {
      return step.note("The hour has no load forecast.");
    }
    return step.is(
            "max(0, load forecast - 4 x the system's highest interval load)",
            "max(0, %s - %s)",
            Quantity.mw(forecast.at(question.hour())),
            Quantity.mw(hour.hour().peakLoadMw()))
        .reading(InputRow.inHour(LOAD_FORECAST, question.date(), forecast, question.hour()));
  }

  private Step ofRest() {
    Step rest =
        Step.of("rest", Quantity.cents(causes().rest()))
            .is(
                "cost - TCR payment - " + UNDER_COST + " - all CSC charges",
                "%s - %s - %s - %s",
                Quantity.cents(hour.payments().cost()),
                Quantity.cents(hour.tcrPayment()),
                Quantity.cents(causes().cost(Cause.UNDER_SCHEDULING)),
                Quantity.cents(hour.cscCharges()))
            .by(ChargeRules.WEIGHED);
    Step step =
        Step.of("part of the rest", Quantity.cents(causes().ofRest()[qse]))
            .by(ChargeRules.WEIGHED)
            .from(rest);
    return new SplitStep(causes().rest(), hour.hour().loadWeights(), qse, Quantity::mwh)
        .explain(step, "rest", "load");
  }
}
