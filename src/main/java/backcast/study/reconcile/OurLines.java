package backcast.study.reconcile;

import backcast.model.Cents;
import backcast.model.OperatingDay;
import backcast.model.report.Amount;
import backcast.model.report.Charge;
import backcast.model.report.Posting;
import backcast.model.subject.Catalog;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One rule set's result rows as the lines of a bill. An amount of zero is no line, as on a
 * statement.
 */
final class OurLines {
  private final Bill bill;
  private final List<Charge> charges;
  private final List<Posting> total;
  private final Uncompared uncompared;
  private final Map<Line, Long> lines = new HashMap<>();
  private boolean exact = true;

  OurLines(Bill bill, String market, Uncompared uncompared) {
    this.bill = bill;
    this.uncompared = uncompared;
    charges = Charges.of(market);
    total = Catalog.amount(market, Amount.Role.TOTAL_CHARGE).postings();
  }

  /** Those whose rows it needs. */
  List<Table> tables() {
    return Stream.concat(charges.stream().map(Charge::posting), total.stream())
        .map(Posting::table)
        .distinct()
        .toList();
  }

  void add(TableRow row) {
    exact &= total.stream().allMatch(posting -> !posting.covers(row) || row.has(posting.column()));
    for (Charge charge : charges) {
      if (charge.posting().covers(row)) {
        add(row, charge.name(), row.cents(charge.posting().column()));
      }
    }
  }

  /** A QSE's resources are paid one by one, and billed together. */
  private void add(TableRow row, String charge, long cents) {
    String qse = uncompared.spelling(bill, row.text("qse"));
    if (cents == 0 || !bill.spans(row.day())) {
      return;
    }
    boolean chargeBilled = bill.charges().contains(charge);
    if (qse != null && chargeBilled) {
      if (bill.covers(row.day(), qse, charge)) {
        int hour =
            row.table().has(Column.HOUR.name()) ? row.hour() : OperatingDay.hourOf(row.interval());
        lines.merge(new Line(row.day(), hour, qse, charge), cents, Math::addExact);
      }
    } else if (qse != null) {
      uncompared.charges.add(charge);
    } else if (chargeBilled) {
      uncompared.qses.add(row.text("qse"));
    }
  }

  /**
   * False where the market's totals only bound the charges. Their lines are then missing, not zero.
   */
  boolean isExact() {
    return exact;
  }

  /** Gives each line that either side has, whether or not they differ. */
  void match(Map<Line, Long> billed, Consumer<Difference> each) {
    billed.forEach(
        (line, cents) -> {
          Long own = lines.get(line);
          each.accept(
              new Difference(line, Cents.dollars(cents), own == null ? null : Cents.dollars(own)));
        });
    lines.forEach(
        (line, cents) -> {
          if (!billed.containsKey(line)) {
            each.accept(new Difference(line, null, Cents.dollars(cents)));
          }
        });
  }
}
