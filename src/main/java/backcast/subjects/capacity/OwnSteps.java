package backcast.subjects.capacity;

import static backcast.model.tables.InputTables.METERED_LOAD;

import backcast.model.steps.InputRow;
import backcast.model.steps.Quantity;
import backcast.model.steps.Question;
import backcast.model.steps.Step;
import backcast.model.steps.Working;
import backcast.model.tables.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The figures of one QSE's hour that take no other QSE's data. */
public record OwnSteps(Question question, OwnCharges hour, int qse) {
  public Step load() {
    Books books = hour.hour().books();
    Step step = Step.column("load_mwh", Quantity.mwh(hour.hour().load()[qse]));
    List<String> columns = new ArrayList<>(List.of("zone"));
    for (int j = question.firstInterval(); j <= question.lastInterval(); j++) {
      columns.add("interval " + j);
    }
    Working grid = Working.of(columns);
    for (int book : PositionSteps.booksOf(books, qse)) {
      Series load = books.all().get(book).load();
      if (load != null) {
        Object[] cells = new Object[columns.size()];
        Arrays.setAll(
            cells,
            i ->
                i == 0
                    ? load.name(1)
                    : Quantity.mwh(load.orZero(question.firstInterval() + i - 1)));
        grid.add(cells);
        step.reading(InputRow.inHour(METERED_LOAD, question.date(), load, question.hour()));
      }
    }
    if (hour.hour().load()[qse] < 0) {
      step.assuming(ChargeRules.NEGATIVE_LOAD);
    }
    return step.is("sum of metered_load over its zones and the hour's intervals").showing(grid);
  }

  public Step shortMw() {
    return new PositionSteps(question, hour.underScheduling().positions())
        .shortMw(hour.shortMw(qse));
  }

  public Step atClearingPrice(Step step) {
    if (hour.hour().prices().isEmpty()) {
      return step.by(ChargeRules.AT_ZONE_PRICE)
          .note("The hour has no RPRS price, so there is no charge.");
    }
    if (question.settings().of(Keys.POSITION) == Keys.Position.SYSTEM_WIDE) {
      Step price = PriceSteps.ofSystem(question);
      return step.is(
              "round(price x short_mw)",
              "round(%s x %s)",
              price.figure(),
              Quantity.mw(hour.shortMw(qse)))
          .by(ChargeRules.AT_SYSTEM_PRICE)
          .from(price);
    }
    Books books = hour.hour().books();
    List<Step> zones = new ArrayList<>();
    for (int book : PositionSteps.booksOf(books, qse)) {
      long mw = hour.underScheduling().positions().inZone(book);
      // A zone in which the QSE is not short needs no price.
      if (mw != 0) {
        String zone = books.zones().get(books.all().get(book).zone());
        Step price = PriceSteps.ofZone(question, zone);
        zones.add(
            Step.of("charge[" + zone + "]", Quantity.cents(hour.underScheduling().inZone(book)))
                .is(
                    "round(price[zone] x short[zone])",
                    "round(%s x %s)",
                    price.figure(),
                    Quantity.mw(mw))
                .by(ChargeRules.AT_ZONE_PRICE)
                .from(price));
      }
    }
    return step.is("sum over its short zones of charge[zone]", "%s", Step.sum(zones))
        .by(ChargeRules.AT_ZONE_PRICE)
        .from(zones);
  }

  public Step cscCharge() {
    return new CongestionSteps(question, hour, qse).column();
  }
}
