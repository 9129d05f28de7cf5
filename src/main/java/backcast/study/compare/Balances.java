package backcast.study.compare;

import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.Refusal;
import backcast.model.report.Amount;
import backcast.model.report.Bounds;
import backcast.model.report.Posting;
import backcast.model.subject.Catalog;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;

/** Exact running totals of each {@link Amount}, for one QSE or for several. */
public final class Balances implements Serializable {
  private static final long serialVersionUID = 1;

  private final HashMap<String, BigDecimal> values = new HashMap<>();
  private final HashSet<String> unknown = new HashSet<>();

  /** Meaningless unless it {@link #isKnown}. */
  public BigDecimal of(Amount amount) {
    return values.getOrDefault(
        amount.key(),
        amount.role() == Amount.Role.SHORT_MWH ? Micros.decimal(0) : Cents.dollars(0));
  }

  public boolean has(Amount amount) {
    return values.containsKey(amount.key());
  }

  boolean isEmpty() {
    return values.isEmpty();
  }

  public boolean isKnown(Amount amount) {
    return !unknown.contains(amount.key());
  }

  /** The total charge: exact, or the range that the market's totals allow. */
  public Bounds charge(String market) {
    Amount total = Catalog.amount(market, Amount.Role.TOTAL_CHARGE);
    return isKnown(total) || Catalog.amounts(market).stream().noneMatch(Amount::isBound)
        ? known(total)
        : Ranges.of(market).of(this);
  }

  /** The same for the net of all charges and payments. */
  public Bounds net(String market) {
    return isKnown(Amount.NET)
        ? known(Amount.NET)
        : Catalog.amounts(market).stream()
            .filter(amount -> amount.role() == Amount.Role.OTHER_BILLED)
            .map(this::known)
            .reduce(charge(market), Bounds::plus);
  }

  private Bounds known(Amount amount) {
    if (!isKnown(amount)) {
      throw new Refusal(
          "This study takes " + amount.key() + ", which needs data that the input does not have.");
    }
    return Bounds.exactly(of(amount));
  }

  /** Adds whatever the row holds of the amounts. */
  public void post(TableRow row, List<Amount> amounts) {
    for (Amount amount : amounts) {
      for (Posting posting : amount.postings()) {
        if (posting.covers(row) && row.has(posting.column())) {
          add(amount, row.decimal(posting.column()));
        } else if (posting.covers(row)) {
          unknown.add(amount.key());
          if (amount.isBilled()) {
            unknown.add(Amount.NET.key());
          }
        }
      }
    }
  }

  void add(Amount amount, BigDecimal value) {
    values.merge(amount.key(), value, BigDecimal::add);
    if (amount.isBilled()) {
      add(Amount.NET, value);
    }
  }

  public void addAll(Balances other) {
    other.values.forEach((key, value) -> values.merge(key, value, BigDecimal::add));
    unknown.addAll(other.unknown);
  }

  /** The tables that hold the amounts. */
  static List<Table> tables(List<Amount> amounts) {
    return amounts.stream()
        .flatMap(amount -> amount.postings().stream())
        .map(Posting::table)
        .distinct()
        .toList();
  }
}
