package backcast.subjects.capacity;

import static backcast.subjects.capacity.CapacityTables.CONGESTION_RIGHTS;
import static backcast.subjects.capacity.CapacityTables.CSC_PRICES;
import static backcast.subjects.capacity.CapacityTables.NET_INJECTION;
import static backcast.subjects.capacity.CapacityTables.SHIFT_FACTORS;

import backcast.model.Names;
import backcast.model.rules.Rule;
import backcast.model.steps.InputRow;
import backcast.model.steps.Quantity;
import backcast.model.steps.Question;
import backcast.model.steps.Step;
import backcast.model.steps.Working;
import backcast.model.tables.ReferenceTables;
import backcast.model.tables.Series;
import backcast.subjects.capacity.Congestion.Csc;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Protocols 6.6.3.2.1 and 7.3.4.2: one QSE's zonal congestion charge, and the TCR payment. */
record CongestionSteps(Question question, OwnCharges hour, int qse) {

  Step column() {
    Step step = Step.column("csc_charge", Quantity.cents(hour.cscCharge(qse))).by(rule());
    if (congestion().priced().isEmpty()) {
      return step.note("No CSC has a price in this hour.");
    }
    if (!isCharged()) {
      return step.note("The rule set has no congestion charge (csc_charge: false).");
    }
    List<Step> charges = congestion().priced().stream().map(this::charge).toList();
    return step.is("sum over CSCs of charge[csc]", "%s", Step.sum(charges)).from(charges);
  }

  /** Empty when no CSC is charged for. */
  List<Step> tcrPayment() {
    if (congestion().priced().isEmpty() || !isCharged()) {
      return List.of();
    }
    Step step =
        Step.of("TCR payment", Quantity.cents(congestion().tcrPayment(question.settings())))
            .by(ChargeRules.TCR_PAYMENT);
    List<String> terms = new ArrayList<>();
    for (Csc csc : congestion().priced()) {
      terms.add("-round(" + shadowPrice(csc) + " x " + Quantity.mw(csc.tcrMw()).operand() + ")");
      step.reading(prices(csc));
    }
    return List.of(
        step.is("sum over CSCs of -round(shadow price x tcr_mw)", "%s", String.join(" + ", terms)));
  }

  private Congestion congestion() {
    return hour.hour().congestion();
  }

  private boolean isAveraged() {
    return question.settings().of(Keys.CSC_FLOW) == Keys.CscFlow.AVERAGE;
  }

  private Rule rule() {
    return isAveraged() ? ChargeRules.CSC_AVERAGE : ChargeRules.CSC_CHARGE;
  }

  private boolean isCharged() {
    return question.settings().of(Keys.CSC_CHARGE);
  }

  private Step charge(Csc csc) {
    Step impact = isAveraged() ? averageImpact(csc) : impact(csc);
    Step step =
        Step.of(
                "charge[" + csc.name() + "]",
                Quantity.cents(congestion().charge(csc, qse, question.settings())))
            .is(
                "round(shadow price x max(0, impact - rights))",
                "round(%s x max(0, %s - %s))",
                shadowPrice(csc),
                impact.figure(),
                Quantity.of(congestion().rights(csc, qse, question.settings()), "MW"))
            .by(rule())
            .reading(prices(csc))
            .from(impact);
    if (Congestion.isCredited(impact.figure().value(), question.settings())) {
      step.is("round(shadow price x impact)", "round(%s x %s)", shadowPrice(csc), impact.figure())
          .assuming(ChargeRules.CREDITED);
    } else if (impact.figure().value().signum() < 0) {
      step.assuming(ChargeRules.NO_CREDIT);
    }
    if (csc.markets().size() > 1) {
      step.note(
          "The shadow price is the highest of markets " + String.join(", ", csc.markets()) + ".");
    }
    if (question.settings().of(Keys.CONGESTION_RIGHTS) == Keys.Rights.IGNORED) {
      return step.note("Rights do not count (" + question.setting(Keys.CONGESTION_RIGHTS) + ").");
    }
    Series rights = question.market().tables().find(CONGESTION_RIGHTS, question.name(), csc.name());
    return step.reading(
        InputRow.inHour(CONGESTION_RIGHTS, question.date(), rights, question.hour()));
  }

  private Step impact(Csc csc) {
    Peak peak = new Peak();
    Working grid = Working.of("snapshot", "interval", "flow MW");
    for (String snapshot : csc.markets()) {
      for (int j = question.firstInterval(); j <= question.lastInterval(); j++) {
        Quantity flow = Quantity.of(congestion().flows(csc, snapshot, j)[qse], "MW");
        grid.add(snapshot, j, flow);
        peak.offer(flow, snapshot, j);
      }
    }
    Step step =
        Step.of("impact", Quantity.of(congestion().impact(csc, qse, question.settings()), "MW"));
    List<String> terms = new ArrayList<>();
    int j = peak.interval();
    for (Series injection : injections(peak.snapshot(), j)) {
      String zone = injection.name(2);
      Quantity factor =
          Quantity.of(Congestion.shiftFactor(question.market(), csc.name(), zone), "");
      terms.add(factor.operand() + " x " + Quantity.mwh(injection.at(j)).operand());
      step.reading(InputRow.of(NET_INJECTION, question.date(), injection, j, j));
      step.reading(shiftFactor(csc, zone));
    }
    return peak.explain(step, grid)
        .is(
            "max over intervals and snapshots of 4 x the sum over zones of shift factor x net_injection",
            "4 x (%s)",
            terms.isEmpty() ? "0" : String.join(" + ", terms))
        .by(ChargeRules.CSC_CHARGE);
  }

  private Step averageImpact(Csc csc) {
    Step step =
        Step.of("impact", Quantity.of(congestion().impact(csc, qse, question.settings()), "MW"))
            .by(rule());
    Working grid = Working.of("snapshot", "interval", "flow MW");
    List<String> averages = new ArrayList<>();
    Set<String> zones = new TreeSet<>(Names.ORDER);
    for (String snapshot : csc.markets()) {
      List<Quantity> flows = new ArrayList<>();
      for (int j = question.firstInterval(); j <= question.lastInterval(); j++) {
        Quantity flow = Quantity.of(congestion().flows(csc, snapshot, j)[qse], "MW");
        flows.add(flow);
        grid.add(snapshot, j, flow);
        for (Series injection : injections(snapshot, j)) {
          zones.add(injection.name(2));
          step.reading(InputRow.of(NET_INJECTION, question.date(), injection, j, j));
        }
      }
      averages.add("(" + Quantity.sum(flows) + ") / 4");
    }
    zones.forEach(zone -> step.reading(shiftFactor(csc, zone)));
    return step.is(
            "max over snapshots of the hour's average flow", "max(%s)", String.join(", ", averages))
        .note("A flow is 4 x the sum over zones of shift factor x net_injection.")
        .showing(grid);
  }

  /** Those that are not zero: the others need no shift factor. */
  private List<Series> injections(String snapshot, int interval) {
    return question.market().tables().series(NET_INJECTION).stream()
        .filter(series -> series.name(0).equals(snapshot) && series.name(1).equals(question.name()))
        .filter(series -> series.orZero(interval) != 0)
        .sorted(Comparator.comparing(series -> series.name(2), Names.ORDER))
        .toList();
  }

  private List<InputRow> shiftFactor(Csc csc, String zone) {
    return question.market().references().tables().rows(SHIFT_FACTORS).stream()
        .filter(row -> row.text("csc").equals(csc.name()) && row.text("zone").equals(zone))
        .filter(row -> ReferenceTables.isValidOn(row, question.date().date()))
        .map(InputRow::new)
        .toList();
  }

  private List<InputRow> prices(Csc csc) {
    List<InputRow> rows = new ArrayList<>();
    for (String market : csc.markets()) {
      Series prices = question.market().tables().find(CSC_PRICES, market, csc.name());
      rows.addAll(InputRow.inHour(CSC_PRICES, question.date(), prices, question.hour()));
    }
    return rows;
  }

  private static Quantity shadowPrice(Csc csc) {
    return Quantity.micros(csc.shadowPrice(), PriceSteps.UNIT);
  }
}
