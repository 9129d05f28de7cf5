package backcast.subjects.capacity;

import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.subjects.capacity.CapacityTables.SCHEDULED_LOAD;
import static backcast.subjects.capacity.CapacityTables.TRADES;

import backcast.model.Names;
import backcast.model.steps.InputRow;
import backcast.model.steps.Quantity;
import backcast.model.steps.Question;
import backcast.model.steps.Step;
import backcast.model.steps.Words;
import backcast.model.steps.Working;
import backcast.model.tables.Series;
import backcast.subjects.capacity.Books.Book;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Protocols 6.9.2.1.1: how short one QSE is, and which interval and snapshot make it so. */
final class PositionSteps {
  private static final String GAP = "4 x (metered_load - scheduled_load)";

  private final Question question;
  private final ShortPositions positions;
  private final Books books;
  private final int qse;

  PositionSteps(Question question, ShortPositions positions) {
    this.question = question;
    this.positions = positions;
    books = DaySettlement.of(question.market()).books();
    qse = books.qse(question.name());
  }

  /** The indexes in {@link Books#all} of the QSE's zones. */
  static int[] booksOf(Books books, int qse) {
    return IntStream.range(0, books.all().size())
        .filter(b -> books.all().get(b).qse() == qse)
        .toArray();
  }

  /** The published column, in the rule set's own measure. */
  Step shortMw(long mw) {
    String snapshots = String.join(", ", positions.snapshots());
    if (!positions.isKnown()) {
      return Step.column("short_mw", null)
          .by(ChargeRules.GAP)
          .note(
              "Snapshot "
                  + snapshots
                  + " has no schedules in this hour, so no position is known. It counts as zero.");
    }
    Step step =
        question.settings().of(Keys.POSITION) == Keys.Position.ZONAL
            ? zonal(mw)
            : systemWide("short_mw", mw, question.settings().of(Keys.MISMATCH));
    return step.asColumn()
        .note(
            "Snapshots of schedules: "
                + snapshots
                + " ("
                + question.setting(Keys.SNAPSHOTS)
                + ").");
  }

  private Step zonal(long mw) {
    List<Step> zones = IntStream.of(booksOf(books, qse)).mapToObj(this::inZone).toList();
    Step step = overSnapshots(Step.of("short_mw", Quantity.mw(mw)));
    if (question.settings().of(Keys.ZONAL_SNAPSHOT) != Keys.ZonalSnapshot.LARGEST) {
      step.assuming(ChargeRules.ONE_SNAPSHOT);
    }
    return step.is("sum over zones of short[zone]", "%s", Step.sum(zones))
        .by(ChargeRules.BY_ZONE)
        .note("A long zone does not offset a short one (position: zonal).")
        .from(zones);
  }

  private Step inZone(int index) {
    Book book = books.all().get(index);
    Peak peak = new Peak();
    Working grid = Working.of("snapshot", "interval", "metered MWh", "scheduled MWh", "gap MW");
    Peak mismatch = new Peak();
    for (String snapshot : positions.snapshots()) {
      int m = books.market(snapshot);
      for (int j = question.firstInterval(); j <= question.lastInterval(); j++) {
        Quantity gap = Quantity.mw(ShortPositions.gap(book, m, j));
        grid.add(snapshot, j, mwh(book.load(), j), mwh(book.schedule(m), j), gap);
        peak.offer(gap, snapshot, j);
      }
      mismatch.offer(Quantity.mw(positions.mismatch(book, m)), snapshot, 0);
    }
    Series schedule = book.schedule(books.market(peak.snapshot()));
    Step gap =
        peak.explain(Step.of("largest gap", peak.value()), grid)
            .is(
                "max over intervals and snapshots of " + GAP,
                "4 x (%s - %s)",
                orZero(book.load(), peak.interval()),
                orZero(schedule, peak.interval()))
            .by(ChargeRules.GAP)
            .reading(loadAndSchedules(book));
    Step step =
        Step.of("short[" + zone(book) + "]", Quantity.mw(positions.inZone(index)))
            .is("max(0, largest gap) + mismatch", "max(0, %s) + %s", peak.value(), mismatch.value())
            .by(ChargeRules.BY_ZONE)
            .from(gap);
    return buys(book) ? step.from(mismatch("mismatch", book, mismatch.snapshot())) : step;
  }

  Step systemWide(String name, long mw, Keys.Mismatch rule) {
    List<Book> own = IntStream.of(booksOf(books, qse)).mapToObj(books.all()::get).toList();
    Step net = net(own);
    Quantity mm = Quantity.mw(positions.netMismatch(qse));
    boolean netted = rule == Keys.Mismatch.NETTED;
    Step step =
        overSnapshots(Step.of(name, Quantity.mw(mw)))
            .is(
                netted ? "max(0, net gap + mismatch)" : "max(0, net gap) + mismatch",
                netted ? "max(0, %s + %s)" : "max(0, %s) + %s",
                net.figure(),
                mm)
            .by(ChargeRules.NETTED)
            .note("Zones are netted inside each interval and snapshot (position: system-wide).")
            .from(net);
    List<Book> buying = own.stream().filter(this::buys).toList();
    return buying.isEmpty()
        ? step
        : step.from(
            positions.isCoincident() ? coincidentMismatch(buying, mm) : netMismatch(buying, mm));
  }

  private Step net(List<Book> own) {
    List<String> columns = new ArrayList<>(List.of("snapshot", "interval"));
    own.forEach(book -> columns.add(zone(book) + " gap"));
    columns.add("net MW");
    Working grid = Working.of(columns);
    Peak peak = new Peak();
    for (String snapshot : positions.snapshots()) {
      for (int j = question.firstInterval(); j <= question.lastInterval(); j++) {
        List<Object> cells = new ArrayList<>(List.of(snapshot, j));
        long net = 0;
        for (Book book : own) {
          long gap = ShortPositions.gap(book, books.market(snapshot), j);
          cells.add(Quantity.mw(gap));
          net += gap;
        }
        cells.add(Quantity.mw(net));
        grid.add(cells.toArray());
        peak.offer(Quantity.mw(net), snapshot, j);
      }
    }
    List<Step> gaps = own.stream().map(book -> gapAt(book, peak)).toList();
    return peak.explain(Step.of("net gap", Quantity.mw(positions.net(qse))), grid)
        .is("max over intervals and snapshots of the sum over zones of gap", "%s", Step.sum(gaps))
        .by(ChargeRules.NETTED)
        .from(gaps);
  }

  private Step gapAt(Book book, Peak peak) {
    int m = books.market(peak.snapshot());
    int j = peak.interval();
    return Step.of("gap[" + zone(book) + "]", Quantity.mw(ShortPositions.gap(book, m, j)))
        .is(GAP, "4 x (%s - %s)", orZero(book.load(), j), orZero(book.schedule(m), j))
        .by(ChargeRules.GAP)
        .reading(InputRow.of(METERED_LOAD, question.date(), book.load(), j, j))
        .reading(InputRow.of(SCHEDULED_LOAD, question.date(), book.schedule(m), j, j));
  }

  private Step netMismatch(List<Book> buying, Quantity mm) {
    Peak peak = new Peak();
    Working grid = Working.of("snapshot", "mismatch MW");
    for (String snapshot : positions.snapshots()) {
      Quantity mw =
          Quantity.mw(
              buying.stream().mapToLong(b -> positions.mismatch(b, books.market(snapshot))).sum());
      grid.add(snapshot, mw);
      peak.offer(mw, snapshot, 0);
    }
    List<Step> zones =
        buying.stream()
            .map(b -> mismatch("mismatch[" + zone(b) + "]", b, peak.snapshot()))
            .toList();
    Step step = Step.of("mismatch", mm);
    return (positions.snapshots().size() > 1 ? peak.explain(step, grid) : step)
        .is("max over snapshots of the sum over zones of mismatch", "%s", Step.sum(zones))
        .by(ChargeRules.NETTED)
        .assuming(ChargeRules.MISMATCHES_ADDED)
        .from(zones);
  }

  private Step coincidentMismatch(List<Book> buying, Quantity mm) {
    Peak peak = new Peak();
    Working grid = Working.of("snapshot", "interval", "unmatched MW, all zones");
    for (String snapshot : positions.snapshots()) {
      for (int j = question.firstInterval(); j <= question.lastInterval(); j++) {
        long mw = 0;
        for (Book book : buying) {
          mw += ShortPositions.unmatched(book, books.market(snapshot), j);
        }
        grid.add(snapshot, j, Quantity.mw(mw));
        peak.offer(Quantity.mw(mw), snapshot, j);
      }
    }
    Step step =
        peak.explain(Step.of("mismatch", mm), grid)
            .by(ChargeRules.NETTED)
            .assuming(ChargeRules.MISMATCHES_COINCIDE);
    return step.is(
        "max over intervals and snapshots of the sum over zones and sellers of max(0, buyer_mw - seller_mw)",
        "%s",
        unmatched(step, buying, peak));
  }

  /** The terms of the peak's interval and snapshot. The step is given their trades to show. */
  private String unmatched(Step step, List<Book> buying, Peak peak) {
    List<String> terms = new ArrayList<>();
    int j = peak.interval();
    buying.stream()
        .flatMap(book -> book.purchases(books.market(peak.snapshot())).stream())
        .filter(trade -> trade.has(j))
        .sorted(Comparator.comparing(trade -> trade.name(3), Names.ORDER))
        .forEach(
            trade -> {
              terms.add(
                  "max(0, "
                      + Quantity.mw(trade.at(j, 0))
                      + " - "
                      + Quantity.mw(trade.at(j, 1)).operand()
                      + ")");
              step.reading(InputRow.of(TRADES, question.date(), trade, j, j));
            });
    return terms.isEmpty() ? "0" : String.join(" + ", terms);
  }

  /** The zone's mismatch in one snapshot. */
  private Step mismatch(String name, Book book, String snapshot) {
    int m = books.market(snapshot);
    Peak peak = new Peak();
    Working grid = Working.of("snapshot", "interval", "unmatched MW");
    for (int j = question.firstInterval(); j <= question.lastInterval(); j++) {
      Quantity mw = Quantity.mw(ShortPositions.unmatched(book, m, j));
      grid.add(snapshot, j, mw);
      peak.offer(mw, snapshot, j);
    }
    Step step = Step.of(name, Quantity.mw(positions.mismatch(book, m)));
    return peak.explain(step, grid)
        .is(
            "max over intervals and snapshots of the sum over sellers of max(0, buyer_mw - seller_mw)",
            "%s",
            unmatched(step, List.of(book), peak))
        .by(ChargeRules.GAP);
  }

  private Step overSnapshots(Step step) {
    return positions.snapshots().size() > 1 ? step.assuming(ChargeRules.LARGEST_SNAPSHOT) : step;
  }

  private boolean buys(Book book) {
    return positions.snapshots().stream()
        .anyMatch(snapshot -> !book.purchases(books.market(snapshot)).isEmpty());
  }

  private List<InputRow> loadAndSchedules(Book book) {
    List<InputRow> rows =
        InputRow.inHour(METERED_LOAD, question.date(), book.load(), question.hour());
    for (String snapshot : positions.snapshots()) {
      Series schedule = book.schedule(books.market(snapshot));
      rows.addAll(InputRow.inHour(SCHEDULED_LOAD, question.date(), schedule, question.hour()));
    }
    return rows;
  }

  private String zone(Book book) {
    return books.zones().get(book.zone());
  }

  private static Object mwh(@Nullable Series series, int interval) {
    return series == null || !series.has(interval) ? Words.ABSENT : orZero(series, interval);
  }

  private static Quantity orZero(@Nullable Series series, int interval) {
    return Quantity.mwh(series == null ? 0 : series.orZero(interval));
  }
}
