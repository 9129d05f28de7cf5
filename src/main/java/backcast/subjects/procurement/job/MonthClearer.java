package backcast.subjects.procurement.job;

import backcast.engine.scan.Days;
import backcast.files.lake.Hadoop;
import backcast.model.Problems;
import backcast.model.day.MarketDay;
import backcast.model.day.References;
import backcast.model.tables.DayTables;
import backcast.model.tables.InputTables;
import backcast.model.tables.ReferenceTables;
import backcast.model.tables.TableRow;
import backcast.subjects.procurement.AssumedGeneration;
import backcast.subjects.procurement.ClearingRules;
import backcast.subjects.procurement.DayProcurement;
import backcast.subjects.procurement.Midnight;
import java.io.IOException;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.hadoop.fs.Path;

/** What a task does with its days. They come in date order, and whole months at a time. */
record MonthClearer(ReferenceTables references, ClearingRules rules, Hadoop hadoop, String staging)
    implements Serializable {

  /**
   * One month's outcome.
   *
   * @param files the name of each table's file
   * @param began how its first day found the units
   * @param ended how its last day left them
   */
  record Cleared(
      YearMonth month,
      Map<String, String> files,
      ProcurementTotals totals,
      Midnight began,
      Midnight ended)
      implements Serializable {}

  /** How each month would end if its last day began with every unit at rest. */
  Map<YearMonth, Midnight> guessEnds(Days days) {
    Map<YearMonth, Midnight> ends = new HashMap<>();
    References known = new References(references);
    while (days.hasNext()) {
      DayTables tables = days.next();
      YearMonth month = tables.day().month();
      if (tables.day().date().equals(month.atEndOfMonth())) {
        MarketDay day = new MarketDay(tables, known, new Problems());
        ends.put(month, DayProcurement.clear(day, rules, Midnight.AT_REST).midnight());
      }
    }
    return ends;
  }

  /** Clears the wanted months, each from the end that is given for the month before it. */
  List<Cleared> clear(Days days, Predicate<YearMonth> wanted, Map<YearMonth, Midnight> ends)
      throws IOException {
    References known = new References(references);
    Problems problems = days.findings().problems();
    return eachMonth(
        days,
        wanted,
        ends,
        (tables, before, files, totals) -> {
          MarketDay day = new MarketDay(tables, known, problems);
          DayProcurement cleared = DayProcurement.clear(day, rules, before);
          if (cleared.rows().isEmpty()) {
            return copy(tables, files);
          }
          List<TableRow> rows = new ArrayList<>(cleared.rows());
          rows.addAll(AssumedGeneration.raise(day, rows));
          rows.forEach(files::add);
          files.copy(tables, InputTables.METERED_GENERATION);
          totals.add(tables, rows);
          return cleared.midnight();
        });
  }

  /** Copies the wanted months as they stand. */
  List<Cleared> carry(Days days, Predicate<YearMonth> wanted) throws IOException {
    return eachMonth(
        days, wanted, Map.of(), (tables, before, files, totals) -> copy(tables, files));
  }

  private static Midnight copy(DayTables tables, ProcurementFiles files) {
    ProcurementJob.WRITTEN.forEach(table -> files.copy(tables, table));
    return Midnight.ending(tables);
  }

  private interface DayWork {
    Midnight on(DayTables day, Midnight before, ProcurementFiles files, ProcurementTotals totals);
  }

  private List<Cleared> eachMonth(
      Days days, Predicate<YearMonth> wanted, Map<YearMonth, Midnight> ends, DayWork work)
      throws IOException {
    List<Cleared> months = new ArrayList<>();
    DayTables day = days.hasNext() ? days.next() : null;
    while (day != null) {
      YearMonth month = day.day().month();
      Midnight began = ends.getOrDefault(month.minusMonths(1), Midnight.AT_REST);
      Map<LocalDate, Midnight> beginning = new HashMap<>(Map.of(month.atDay(1), began));
      ProcurementTotals totals = new ProcurementTotals();
      try (ProcurementFiles files =
          new ProcurementFiles(new Path(staging), hadoop.configuration())) {
        for (;
            day != null && day.day().month().equals(month);
            day = days.hasNext() ? days.next() : null) {
          if (wanted.test(month)) {
            LocalDate date = day.day().date();
            Midnight before = beginning.getOrDefault(date, Midnight.AT_REST);
            beginning.put(date.plusDays(1), work.on(day, before, files, totals));
          }
        }
        if (wanted.test(month)) {
          Midnight ended = beginning.getOrDefault(month.plusMonths(1).atDay(1), Midnight.AT_REST);
          months.add(new Cleared(month, files.finish(), totals, began, ended));
        }
      }
    }
    return months;
  }
}
