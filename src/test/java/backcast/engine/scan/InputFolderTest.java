package backcast.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.Months;
import backcast.model.Problems;
import backcast.subjects.capacity.CapacityTables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file named for a table is read, or the run is refused. */
class InputFolderTest {
  @TempDir Path folder;

  private Problems find(String... names) throws IOException {
    for (String name : names) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), "something");
    }
    Problems problems = new Problems();
    InputFolder input = new InputFolder(folder.toString(), new Configuration());
    input.warnOfStrays(problems);
    input.sources(CapacityTables.TRADES, Months.ALL, problems);
    return problems;
  }

  @ParameterizedTest
  @CsvSource({
    "trades.xlsx, trades.xlsx is not a .csv or .parquet file. Use `backcast import` on a workbook",
    "TRADES.XLS, TRADES.XLS is not a .csv",
    "trades.zip, trades.zip is not a .csv",
    "trades.csv.zip, trades.csv.zip is not a .csv",
    "trades.csv.bz2, trades.csv.bz2 is not a .csv",
    "trades.txt, trades.txt is not a .csv",
    "trades.csv.bak, trades.csv.bak is not a .csv",
    "trades, trades is neither Parquet nor CSV",
    "trades.snappy.parquet, trades.snappy.parquet is not named exactly",
    "Trades (1).csv, Trades (1).csv is not named exactly",
    "trades_2006/a.csv, trades_2006 is not named exactly",
    "trades/2006/july.xlsx, trades/2006/july.xlsx is neither Parquet nor CSV",
    "trades/a.parquet._COPYING_, is an unfinished copy",
    "trades/metadata/v1.metadata.json, trades is an Iceberg table",
    "trades/2006/.hoodie/hoodie.properties, trades/2006 is a Hudi table",
    "trades/_spark_metadata/0, trades is the output of a Spark stream",
    "trades/snapshot/snapshot-1, trades is a Paimon table",
    "trades/base_0000005/000000_0, trades is a transactional Hive table",
    "trades/_change_data/cdc.parquet, trades is a Delta table that has lost its _delta_log",
    "trades/2006/_delta_log/00000000000000000000.json, cannot read the Delta table"
  })
  void whatIsNotReadIsRefusedForItsCause(String name, String message) throws IOException {
    Problems problems = find(name);
    assertThat(problems.errors()).singleElement().asString().contains(message);
    assertThat(problems.warnings()).isEmpty();
  }

  @Test
  void aWorkbookBesideTheTableMayHoldOtherRows() throws IOException {
    assertThat(find("trades.csv", "trades.xlsx").errors())
        .singleElement()
        .asString()
        .contains("trades.xlsx");
  }

  @Test
  void backupsNotesAndHiddenFilesDoNotStopARun() throws IOException {
    Problems problems =
        find("trades/metadata/a.csv", "trades/_b.csv", "trades.bak", "trades.md", "~$trades.xlsx");
    assertThat(problems.errors()).isEmpty();
    assertThat(problems.warnings())
        .containsExactly(
            "trades: trades/_b.csv was not read, because its name begins with _.",
            "trades: trades.bak is taken for a backup, and was not read.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"trades.csv", "trades/july.csv"})
  void aLinkToNothingIsNotAnAbsentFile(String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.createSymbolicLink(folder.resolve(name), folder.resolve("unmounted"));
    assertThat(find().errors()).singleElement().asString().contains(name + " is a link to nothing");
  }

  @Test
  void aFoldersNameIsUnescapedAsSparkAndArrowEscapeIt() {
    assertThat(new RowOrigin("trades/buyer=A%2FB%24+5%/seller=Caf%C3%A9/x.csv").folderValues())
        .containsEntry("buyer", "A/B$+5%")
        .containsEntry("seller", "Café");
  }
}
