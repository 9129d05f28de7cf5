package backcast.files.importing;

import backcast.files.importing.layouts.Join;
import backcast.model.tables.InputTables;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** All the rows that one import has read. */
final class Batch {
  private final Path scratch;
  private final Map<Table, Spool> spools = new LinkedHashMap<>();
  private final Set<LocalDate> wholeSystem = new HashSet<>();
  private final Set<String> corrections = new HashSet<>();
  private final Set<Join> joins = new LinkedHashSet<>();
  private final PagedReplies replies = new PagedReplies();

  Batch(Path scratch) {
    this.scratch = scratch;
  }

  void add(TableRow row) throws IOException {
    Spool spool = spools.get(row.table());
    if (spool == null) {
      spool = new Spool(row.table(), scratch);
      spools.put(row.table(), spool);
    }
    spool.add(row);
  }

  /** Notes that the day's zones add up to all of ERCOT, so that any other zone would overlap. */
  void wholeSystemOn(LocalDate day) {
    wholeSystem.add(day);
  }

  boolean isWholeSystem(Table table, LocalDate day) {
    return table.equals(InputTables.ZONE_LOAD) && wholeSystem.contains(day);
  }

  void correctionsIn(String file) {
    corrections.add(file);
  }

  boolean isCorrection(TableRow row) {
    return corrections.contains(row.file());
  }

  boolean hasSystemLoad() {
    return !wholeSystem.isEmpty();
  }

  Set<Join> joins() {
    return joins;
  }

  PagedReplies replies() {
    return replies;
  }

  Collection<Spool> spools() {
    return spools.values();
  }
}
