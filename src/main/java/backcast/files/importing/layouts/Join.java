package backcast.files.importing.layouts;

import backcast.model.Problems;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;

/**
 * Makes input tables from sheets that mean something only together. Their layouts give rows of
 * working tables, which wait on disk until every file is read, and are never stored.
 */
public interface Join {
  /** What the report calls it. */
  String name();

  void run(Workbench bench) throws IOException;

  /** The working tables, and where the finished rows go. */
  interface Workbench {
    NavigableSet<LocalDate> days(Table part);

    List<TableRow> rows(Table part, LocalDate day) throws IOException;

    /** Of a table that is not by day. */
    List<TableRow> rows(Table part) throws IOException;

    void add(TableRow row) throws IOException;

    /** As {@link Layout.Output#skip}. */
    void skip(String reason, String example);

    /** A line for the report. */
    void note(String text);

    Problems problems();
  }
}
