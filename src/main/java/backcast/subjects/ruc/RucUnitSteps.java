package backcast.subjects.ruc;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.subjects.ruc.RucResults.RUC_RESOURCE_HOURLY;
import static backcast.subjects.ruc.RucTables.RUC_OTHER_REVENUE;

import backcast.model.Cents;
import backcast.model.steps.InputRow;
import backcast.model.steps.Quantity;
import backcast.model.steps.Question;
import backcast.model.steps.ResultRow;
import backcast.model.steps.SplitStep;
import backcast.model.steps.Step;
import backcast.model.steps.Words;
import backcast.model.steps.Working;
import backcast.model.tables.Table;
import backcast.subjects.ruc.CommittedUnit.StartCost;
import backcast.subjects.ruc.Decommitment.IdleInterval;
import backcast.subjects.ruc.RucKeys.Clawback;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** One resource's row of {@code ruc_resource_hourly}, in the Protocols' variables. */
record RucUnitSteps(Question question, UnitHour hour) {
  private static final String LOW = "min(LSL / 4, RTMG)";
  private static final String ABOVE = "max(0, RTMG - LSL / 4)";

  static List<ResultRow> rows(Question question) {
    return own(question, question.hour())
        .map(hour -> new RucUnitSteps(question, hour).row())
        .toList();
  }

  private static Stream<UnitHour> own(Question question, int hour) {
    return RucDay.of(question.market()).units(hour).stream()
        .filter(unit -> unit.resource().name().equals(question.name()));
  }

  static String whyNoRow(Question question) {
    List<Integer> hours =
        RucDay.of(question.market()).hours().stream()
            .flatMap(hour -> own(question, hour))
            .map(UnitHour::hour)
            .toList();
    return "RUC neither committed nor decommitted "
        + question.name()
        + " for "
        + question.market().hourText(question.hour())
        + ", or the hour was bought back."
        + (hours.isEmpty() ? "" : " Its RUC hours that day: " + Words.ranges(hours) + ".");
  }

  private ResultRow row() {
    List<Step> steps = new ArrayList<>();
    Step makeWhole = Step.column("make_whole", Quantity.cents(hour.makeWhole()));
    Step clawback =
        Step.column(
            "clawback", Quantity.cents(hour.clawback(question.settings().of(RucKeys.CLAWBACK))));
    CommittedUnit unit = hour.unit();
    if (unit == null) {
      Stream.of(makeWhole, clawback)
          .forEach(step -> step.note("RUC did not commit it for this hour."));
    } else {
      steps.addAll(List.of(guarantee(unit), revenue(unit), excess(unit), later(unit)));
      Step day =
          Step.of("the day's make-whole", Quantity.cents(unit.makeWhole()))
              .is(
                  "-round(max(0, RUCG - RUCMEREV - RUCEXRR - RUCEXRQC))",
                  "-round(max(0, %s - %s - %s - %s))",
                  steps.stream().map(Step::figure).toArray())
              .by(RucRules.MAKE_WHOLE)
              .assuming(RucRules.DAILY);
      overHours(
          makeWhole.by(RucRules.MAKE_WHOLE),
          "RUCMWAMT",
          day,
          unit.hours().size(),
          unit.index(hour.hour()));
      overHours(clawback, "RUCCBAMT", clawback(unit), unit.hours().size(), unit.index(hour.hour()));
    }
    steps.addAll(List.of(makeWhole, clawback, decommitment()));
    return ResultRow.of(RUC_RESOURCE_HOURLY, steps, "resource", question.name());
  }

  private Step overHours(Step column, String variable, Step whole, int hours, int index) {
    long[] ones = new long[hours];
    Arrays.fill(ones, 1);
    column
        .note(
            variable
                + ", settled with "
                + hour.resource().qse()
                + ", in equal parts over "
                + Words.count(hours, "hour")
                + ".")
        .assuming(RucRules.ROUNDING)
        .from(whole);
    return new SplitStep(
            Cents.round(whole.figure().value()),
            ones,
            index,
            one -> Quantity.of(BigDecimal.valueOf(one), ""))
        .explain(column, whole.name(), "hours");
  }

  private Step guarantee(CommittedUnit unit) {
    List<Step> terms = new ArrayList<>(unit.starts().stream().map(RucUnitSteps::start).toList());
    Step energy =
        overIntervals(
                "minimum-energy cost",
                unit.committed(),
                UnitInterval::guarantee,
                List.of("MEPR $/MWh"),
                each -> List.of(each.minimumEnergy().value()))
            .is("sum of MEPR x " + LOW)
            .from(
                CapSteps.distinct(
                    unit.committed().stream()
                        .flatMap(each -> Stream.of(each.minimumEnergy(), each.replaced()))
                        .filter(Objects::nonNull)));
    noteRaised(
        energy,
        unit,
        "max(0, MEPR x " + LOW + " - MEPR of the QSE's configuration x qse_lsl_mw / 4)");
    terms.add(energy.reading(inputs(METERED_GENERATION, question.name(), unit.committed())));
    return Step.of("RUCG (guarantee)", Quantity.dollars(unit.guarantee()))
        .is("starts + minimum-energy cost", "%s", Step.sum(terms))
        .by(RucRules.GUARANTEE)
        .note(
            "RUC committed it for hours " + Words.ranges(List.copyOf(unit.hours().keySet())) + ".")
        .reading(new InputRow(unit.resource().row()))
        .reading(unit.hours().values().stream().map(InputRow::new).toList())
        .from(terms);
  }

  private static Step start(StartCost start) {
    Step step =
        Step.of(start.what() + " in hour " + start.row().hour(), Quantity.dollars(start.value()));
    Step price = CapSteps.of(start.price());
    if (start.less() == null) {
      return step.is("SUPR").from(price);
    }
    Step less = CapSteps.of(start.less());
    return step.is(
            "max(0, SUPR of the RUC configuration - SUPR of the other)",
            "max(0, %s - %s)",
            price.figure(),
            less.figure())
        .by(RucRules.TRAIN_STEP)
        .assuming(RucRules.STEP_PRICES)
        .from(price, less);
  }

  private Step revenue(CommittedUnit unit) {
    Step step =
        overIntervals(
                "RUCMEREV (minimum-energy revenue)",
                unit.committed(),
                UnitInterval::minimumEnergyRevenue,
                List.of("RTSPP $/MWh"),
                each -> List.of(each.price()))
            .is("sum of RTSPP x " + LOW)
            .by(RucRules.REVENUE)
            .reading(inputs(ENERGY_PRICES, unit.resource().zone(), unit.committed()));
    return noteRaised(step, unit, "RTSPP x max(0, " + LOW + " - qse_lsl_mw / 4)");
  }

  private static Step noteRaised(Step step, CommittedUnit unit, String term) {
    return unit.raised().isEmpty()
        ? step
        : step.note(
            "RUC raised the train in intervals "
                + Words.ranges(unit.raised().stream().map(UnitInterval::number).toList())
                + ", where the term is "
                + term
                + ".");
  }

  private Step excess(CommittedUnit unit) {
    List<UnitInterval> earning =
        unit.committed().stream()
            .filter(each -> each.energy() != null || each.otherRevenue().signum() != 0)
            .toList();
    Step sum =
        overIntervals(
                "profit above LSL",
                earning,
                UnitInterval::excessRevenue,
                List.of("RTSPP $/MWh", "RTEOCOST $/MWh", "other revenue $"),
                each -> List.of(each.price(), energyCost(each), each.otherRevenue()))
            .is("sum of (RTSPP - RTEOCOST) x " + ABOVE + " + other revenue")
            .reading(inputs(RUC_OTHER_REVENUE, question.name(), earning))
            .from(
                CapSteps.distinct(
                    earning.stream().map(UnitInterval::energy).filter(Objects::nonNull)));
    return floored(
            "RUCEXRR (revenue less cost above LSL)",
            unit.excessRevenue(),
            sum,
            "It never ran above its LSL, and had no other revenue.")
        .by(RucRules.EXCESS);
  }

  private Step later(CommittedUnit unit) {
    List<UnitInterval> intervals = unit.clawbackIntervals();
    Step sum =
        overIntervals(
                "profit in claw-back intervals",
                intervals,
                UnitInterval::profit,
                List.of("RTSPP $/MWh", "MEPR $/MWh", "RTEOCOST $/MWh", "other revenue $"),
                each ->
                    List.of(
                        each.price(),
                        each.minimumEnergy().value(),
                        energyCost(each),
                        each.otherRevenue()))
            .is("sum of RTSPP x RTMG + other revenue - MEPR x " + LOW + " - RTEOCOST x " + ABOVE)
            .reading(intervals.stream().map(each -> new InputRow(each.row())).toList())
            .reading(inputs(METERED_GENERATION, question.name(), intervals))
            .reading(inputs(ENERGY_PRICES, unit.resource().zone(), intervals))
            .reading(inputs(RUC_OTHER_REVENUE, question.name(), intervals))
            .from(
                CapSteps.distinct(
                    intervals.stream()
                        .flatMap(each -> Stream.of(each.minimumEnergy(), each.energy()))
                        .filter(Objects::nonNull)));
    return floored(
            "RUCEXRQC (revenue less cost in QSE Clawback Intervals)",
            unit.clawbackIntervalProfit(),
            sum,
            "It has none.")
        .by(RucRules.LATER);
  }

  private static Object energyCost(UnitInterval interval) {
    return interval.energy() == null ? "-" : interval.energy().value();
  }

  private static Step floored(String name, BigDecimal value, Step sum, String ifEmpty) {
    Step step = Step.of(name, Quantity.dollars(value));
    return sum.grid() == null
        ? step.note(ifEmpty)
        : step.is("max(0, " + sum.name() + ")", "max(0, %s)", sum.figure()).from(sum);
  }

  /** A sum, with each interval's limit, output, other figures and term. */
  private static Step overIntervals(
      String name,
      List<UnitInterval> intervals,
      Function<UnitInterval, BigDecimal> term,
      List<String> headings,
      Function<UnitInterval, List<Object>> figures) {
    Working grid =
        Working.of(
            Stream.of(List.of("interval", "LSL MW", "RTMG MWh"), headings, List.of("amount $"))
                .flatMap(List::stream)
                .toList());
    for (UnitInterval each : intervals) {
      List<Object> cells =
          new ArrayList<>(List.of(each.number(), each.row().decimal("lsl_mw"), each.mwh()));
      cells.addAll(figures.apply(each));
      cells.replaceAll(cell -> cell instanceof BigDecimal number ? Quantity.of(number, "") : cell);
      cells.add(Quantity.dollars(term.apply(each)));
      grid.add(cells.toArray());
    }
    return Step.of(name, Quantity.dollars(CommittedUnit.sum(intervals, term))).showing(grid);
  }

  private Step clawback(CommittedUnit unit) {
    Clawback rule = question.settings().of(RucKeys.CLAWBACK);
    Step step = Step.of("the day's claw-back", Quantity.cents(unit.clawback(rule)));
    Quantity later = Quantity.dollars(unit.clawbackIntervalProfit());
    Step surplus =
        Step.of("surplus", Quantity.dollars(unit.surplus()))
            .is(
                "RUCMEREV + RUCEXRR - RUCACREV - RUCG",
                "%s + %s - %s - %s",
                Stream.of(
                        unit.minimumEnergyRevenue(),
                        unit.excessRevenue(),
                        unit.shielded(),
                        unit.guarantee())
                    .map(Quantity::dollars)
                    .toArray())
            .from(shielded(unit));
    return switch (rule) {
      case NONE ->
          step.by(RucRules.KEPT)
              .note("The unit keeps its profit (" + question.setting(RucKeys.CLAWBACK) + ").");
      case FULL ->
          step.is(
                  "round(max(0, surplus + RUCEXRQC))",
                  "round(max(0, %s + %s))",
                  surplus.figure(),
                  later)
              .by(RucRules.FULL)
              .from(surplus);
      case FACTORS -> {
        Quantity committed = Quantity.of(unit.committedFactor(), "");
        Quantity after = Quantity.of(unit.clawbackIntervalFactor(), "");
        unit.dayAheadOffer().ifPresent(offer -> step.reading(new InputRow(offer)));
        step.by(RucRules.FACTORS)
            .assuming(RucRules.FACTOR_YEARS)
            .from(surplus)
            .note(
                "The unit "
                    + (unit.dayAheadOffer().isPresent() ? "offered" : "did not offer")
                    + " day-ahead, and this is "
                    + (unit.isEmergencyDay() ? "an emergency" : "an ordinary")
                    + " day: RUCCBFR is "
                    + committed
                    + " and RUCCBFC is "
                    + after
                    + ".");
        yield unit.surplus().signum() > 0
            ? step.is(
                "round(surplus x RUCCBFR + RUCEXRQC x RUCCBFC)",
                "round(%s x %s + %s x %s)",
                surplus.figure(),
                committed,
                later,
                after)
            : step.is(
                "round(max(0, surplus + RUCEXRQC) x RUCCBFC)",
                "round(max(0, %s + %s) x %s)",
                surplus.figure(),
                later,
                after);
      }
    };
  }

  private static List<Step> shielded(CommittedUnit unit) {
    return unit.raised().isEmpty()
        ? List.of()
        : List.of(
            Step.of(
                    "RUCACREV (revenue while RUC raised the train)",
                    Quantity.dollars(unit.shielded()))
                .is(
                    "max(0, those intervals' RUCMEREV + max(0, their RUCEXRR))",
                    "max(0, %s + max(0, %s))",
                    Quantity.dollars(
                        CommittedUnit.sum(unit.raised(), UnitInterval::minimumEnergyRevenue)),
                    Quantity.dollars(CommittedUnit.sum(unit.raised(), UnitInterval::excessRevenue)))
                .by(RucRules.SHIELDED));
  }

  private Step decommitment() {
    Step column = Step.column("decommitment", Quantity.cents(hour.decommitment()));
    Decommitment stop = hour.stop();
    if (stop == null) {
      return column.note("RUC did not decommit it for this hour.");
    }
    Working grid = Working.of("interval", "LSL / 4 MWh", "MEPR $/MWh", "RTSPP $/MWh", "amount $");
    for (IdleInterval each : stop.intervals()) {
      grid.add(
          each.number(),
          Quantity.of(each.mwh(), ""),
          Quantity.of(each.minimumEnergy().value(), ""),
          Quantity.of(each.price(), ""),
          Quantity.dollars(each.avoidedLoss()));
    }
    Step start = CapSteps.of(stop.start());
    Step avoided =
        Step.of("avoided loss", Quantity.dollars(stop.avoidedLoss()))
            .is("sum of max(0, MEPR - RTSPP) x LSL / 4")
            .showing(grid)
            .from(CapSteps.distinct(stop.intervals().stream().map(IdleInterval::minimumEnergy)));
    stop.intervals()
        .forEach(
            each -> avoided.reading(input(ENERGY_PRICES, stop.resource().zone(), each.number())));
    Step whole =
        Step.of("the whole payment", Quantity.cents(stop.payment()))
            .is(
                "-round(max(0, SUPR - avoided loss))",
                "-round(max(0, %s - %s))",
                start.figure(),
                avoided.figure())
            .by(RucRules.DECOMMITMENT)
            .reading(new InputRow(stop.row()))
            .from(start, avoided);
    return overHours(
        column.by(RucRules.DECOMMITMENT),
        "RUCDCAMT",
        whole,
        stop.hours(),
        hour.hour() - stop.firstHour());
  }

  private List<InputRow> inputs(Table table, String name, List<UnitInterval> intervals) {
    return intervals.stream().flatMap(each -> input(table, name, each.number()).stream()).toList();
  }

  private List<InputRow> input(Table table, String name, int interval) {
    return InputRow.of(
        table, question.date(), question.market().tables().find(table, name), interval, interval);
  }
}
