package backcast.files.importing;

import static backcast.model.tables.InputTables.ZONE_LOAD;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.files.importing.ImportOptions.Format;
import backcast.files.importing.layouts.PricePoints;
import backcast.model.Problems;
import backcast.testing.Processes;
import backcast.testing.TimingOutStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Imports that race, or meet a failing store, lose no row and blame no input. */
class BusyStoreIT {
  private static final int HOURS = 12;
  private static final YearMonth JULY = YearMonth.of(2006, 7);

  @TempDir private Path folder;

  /** Two threads import a day of July each, hour by hour, trying again as a scheduler would. */
  public static void main(String[] arguments) throws Exception {
    Path folder = Path.of(arguments[0]);
    Format format = Format.valueOf(arguments[1]);
    int firstDay = Integer.parseInt(arguments[2]);
    FutureTask<Void> other = new FutureTask<>(() -> importDay(folder, format, firstDay + 1));
    new Thread(other).start();
    importDay(folder, format, firstDay);
    other.get();
  }

  private static Void importDay(Path folder, Format format, int day) throws IOException {
    for (int hour = 1; hour <= HOURS; ) {
      try {
        importHour(folder, folder.resolve("input").toString(), format, day, hour);
        hour++;
      } catch (IOException e) {
        assertThat(e).hasMessageEndingWith("during this import. Import again.");
      }
    }
    return null;
  }

  private static void importHour(Path folder, String into, Format format, int day, int hour)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("load-" + day + ".csv"),
            "OperDay,HourEnding,NORTH\n" + JULY.atDay(day) + "," + hour + ",5\n");
    Import.run(
        new ImportOptions(
            List.of(file.toString()),
            into,
            format,
            PricePoints.HUBS,
            null,
            null,
            null,
            ImportOptions.Changed.REFUSE,
            ImportOptions.Duplicates.REFUSE),
        TimingOutStore.addTo(new Configuration()),
        line -> {});
  }

  private int rowsInJuly() throws IOException {
    var into = new org.apache.hadoop.fs.Path(folder.resolve("input").toUri());
    Spool rows = new Spool(ZONE_LOAD, folder);
    Store.open(ZONE_LOAD, into, null, new Configuration(), folder).read(JULY, rows, new Problems());
    int count = 0;
    for (var day : rows.days()) {
      count += rows.rows(day).size();
    }
    return count;
  }

  @ParameterizedTest
  @EnumSource
  void twoProcessesOfTwoThreadsKeepEveryRow(Format format) throws Exception {
    try (Processes processes = new Processes(folder)) {
      List<Processes.Child> children = new ArrayList<>();
      for (int firstDay : List.of(1, 3)) {
        children.add(
            processes.start(
                Map.of(), Processes.java(BusyStoreIT.class), folder, format.name(), firstDay));
      }
      for (Processes.Child child : children) {
        child.succeed();
      }
    }
    assertThat(rowsInJuly()).isEqualTo(4 * HOURS);
  }

  @ParameterizedTest
  @EnumSource
  void aTimeoutIsNeverTakenForDamage(Format format) throws IOException {
    String into = TimingOutStore.SCHEME + "://" + folder.resolve("input");
    importHour(folder, into, format, 1, 1);
    // Parquet on such a store takes no change to a month, so it meets the same row again.
    int hour = format == Format.DELTA ? 2 : 1;
    int failures =
        TimingOutStore.failEachCall(
            () -> importHour(folder, into, format, 1, hour),
            () -> assertThat(rowsInJuly()).isBetween(1, hour));
    assertThat(failures).isGreaterThan(5);
    assertThat(rowsInJuly()).isEqualTo(hour);
  }
}
