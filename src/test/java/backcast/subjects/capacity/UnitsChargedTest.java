package backcast.subjects.capacity;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnitsChargedTest {
  @TempDir Path folder;

  private void write(String table, String header, IntFunction<String> row, int rows)
      throws IOException {
    Files.writeString(
        folder.resolve(table + ".csv"),
        header
            + "\n"
            + IntStream.rangeClosed(1, rows).mapToObj(row).collect(Collectors.joining("\n")));
  }

  @Test
  void aSummaryShowsPaidAndChargedApartAndSaysWhy() throws IOException {
    // 40 MWh an hour at a cost of 15 x $2: (30 - 10) x 40 is paid, then (1030 - 30) x 40 is
    // charged.
    String by = "operating_day,settlement_interval,";
    write("metered_load", by + "qse,zone,mwh", j -> "2023-08-17," + j + ",A,NORTH,10", 8);
    write("metered_generation", by + "resource,mwh", j -> "2023-08-17," + j + ",CT,10", 8);
    write(
        "energy_prices",
        by + "zone,mcpe",
        j -> "2023-08-17," + j + ",NORTH," + (j <= 4 ? 10 : 1030),
        8);
    write("fuel_prices", "price_date,price", j -> "2023-08-17,2", 1);
    write(
        "resources",
        "resource,qse,zone,category,max_mw,low_limit_mw",
        j -> "CT,G,NORTH,SCLE90,80,40",
        1);
    write(
        "oomc_instructions",
        "operating_day,resource,first_hour,last_hour,purpose,mw,was_online",
        j -> "2023-08-17,CT,1,2,CAPACITY,80,true",
        1);
    Path results = folder.resolve("_results");

    assertThat(
            Cli.succeed("run", "--input", folder, "--results", results, "--rules", "zonal").out())
        .containsPattern("zonal +800.00 +40,000.00 +-39,200.00")
        .contains("price spike");
    Cli.succeed("report", "--results", results, "--html", folder.resolve("report.html"));
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("units were paid $800.00 and charged $40,000.00");
  }
}
