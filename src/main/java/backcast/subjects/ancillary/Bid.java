package backcast.subjects.ancillary;

import backcast.model.Names;
import backcast.model.tables.TableRow;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** One divisible block of {@code ancillary_bids}. MW and price are in millionths. */
public record Bid(String qse, String name, long mw, long price, @Nullable Link link, TableRow row) {
  /** Cheapest first. Names only settle who gets the last millionth of a MW in a tie. */
  static final Comparator<Bid> MERIT_ORDER =
      Comparator.comparingLong(Bid::price)
          .thenComparing(Bid::qse, Names.ORDER)
          .thenComparing(Bid::name, Names.ORDER);

  /** Capacity that one QSE offers into several services at once. */
  public record Link(String qse, String name) {}

  static Bid of(TableRow row) {
    String qse = row.text("qse");
    String link = row.textOrNull("link");
    return new Bid(
        qse,
        row.text("bid"),
        row.micros("mw"),
        row.micros("price"),
        link == null ? null : new Link(qse, link),
        row);
  }
}
