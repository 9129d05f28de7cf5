package backcast.subjects;

import static backcast.model.tables.Column.DAY;
import static backcast.model.tables.Column.HOUR;
import static backcast.model.tables.Column.MONTH;
import static backcast.model.tables.Column.RULE_SET;
import static backcast.model.tables.Column.key;
import static backcast.model.tables.Column.money;
import static backcast.model.tables.Column.number;
import static backcast.model.tables.InputTables.METERED_LOAD;

import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.OperatingDay;
import backcast.model.day.MarketDay;
import backcast.model.report.Amount;
import backcast.model.report.Charge;
import backcast.model.report.Outcomes;
import backcast.model.report.Posting;
import backcast.model.report.Section;
import backcast.model.report.Wording;
import backcast.model.rules.Setting;
import backcast.model.rules.Settings;
import backcast.model.steps.Quantity;
import backcast.model.steps.Question;
import backcast.model.steps.ResultRow;
import backcast.model.steps.Step;
import backcast.model.subject.Ledger;
import backcast.model.subject.MarketDesign;
import backcast.model.subject.Subject;
import backcast.model.tables.Series;
import backcast.model.tables.Table;
import backcast.subjects.capacity.CapacitySubject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A whole subject in one class: a fee on every MWh, in the hours that {@code fee_hours} lists. */
public final class ToyCharge implements Subject {
  private static final Setting<BigDecimal> RATE = Setting.number("fee_rate", "0.5");
  private static final Table HOURS =
      new Table("fee_hours", "When the fee is due", DAY, HOUR, number("factor"));
  private static final Table FEES =
      new Table(
          "fee_hourly", "Each QSE's fee", RULE_SET, MONTH, DAY, HOUR, key("qse"), money("fee"));

  @Override
  public MarketDesign market() {
    return CapacitySubject.ZONAL;
  }

  @Override
  public List<Table> inputs() {
    return List.of(HOURS, METERED_LOAD);
  }

  @Override
  public List<Table> results() {
    return List.of(FEES);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(RATE);
  }

  @Override
  public List<Amount> amounts() {
    return List.of(Amount.of("fee", "Toy fee", Amount.Role.OTHER_BILLED, Posting.of(FEES, "fee")));
  }

  @Override
  public List<Charge> charges() {
    return List.of(Charge.of(FEES, "fee"));
  }

  @Override
  public List<Section> summary(Outcomes results) {
    return results.sideBySide("Toy fees ($)", side -> Map.of("All", side.sum(FEES, "fee")));
  }

  @Override
  public List<String> finding(Outcomes results) {
    return List.of(
        "The toy fee comes to "
            + Wording.underEach(results.pair(), side -> side.sum(FEES, "fee"))
            + ".");
  }

  @Override
  public Ledger ledger(Ledger.Outputs outputs) {
    return (day, settings) -> {
      for (int h = 1; h <= day.day().hours(); h++) {
        for (Map.Entry<String, Long> mwh : load(day, h).entrySet()) {
          outputs
              .of(FEES)
              .date(day.day().date())
              .whole(h)
              .text(mwh.getKey())
              .cents(fee(settings, mwh.getValue()))
              .end();
        }
      }
    };
  }

  @Override
  public List<ResultRow> explain(Question question) {
    Long mwh = load(question.market(), question.hour()).get(question.name());
    if (mwh == null) {
      return List.of();
    }
    Step step =
        Step.column("fee", Quantity.cents(fee(question.settings(), mwh)))
            .is(
                "round(fee_rate x load)",
                "round(%s x %s)",
                Quantity.of(question.settings().of(RATE), ""),
                Quantity.mwh(mwh));
    return List.of(ResultRow.of(FEES, List.of(step), "qse", question.name()));
  }

  private static long fee(Settings settings, long mwh) {
    return Cents.product(Micros.of(settings.of(RATE)), mwh);
  }

  private static Map<String, Long> load(MarketDay day, int hour) {
    Map<String, Long> mwh = new TreeMap<>();
    Series due = day.tables().find(HOURS);
    for (int j = OperatingDay.firstInterval(hour);
        due != null && due.has(hour) && j <= OperatingDay.lastInterval(hour);
        j++) {
      for (Series load : day.tables().series(METERED_LOAD)) {
        mwh.merge(load.name(0), load.at(j), Long::sum);
      }
    }
    return mwh;
  }
}
