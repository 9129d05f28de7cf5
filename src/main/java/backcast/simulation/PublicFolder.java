package backcast.simulation;

import backcast.engine.scan.Days;
import backcast.engine.scan.Findings;
import backcast.engine.scan.Inputs;
import backcast.model.Months;
import backcast.model.OperatingDay;
import backcast.model.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/** The checked content of a {@code --public} folder. */
record PublicFolder(PublicData data, List<String> warnings) {

  static PublicFolder none() {
    return new PublicFolder(new PublicData(), List.of());
  }

  static PublicFolder read(SparkSession spark, String folder) {
    Inputs inputs = new Inputs(spark, Months.ALL);
    try {
      inputs.addFolder(folder, PublicData.TABLES);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (inputs.isSimulated()) {
      throw new Refusal(
          "--public "
              + folder
              + " is itself simulated: it has "
              + Marker.FILE
              + ". Its load and prices cannot be passed on as public data.");
    }
    PublicData data = new PublicData();
    data.add(inputs.references());
    Days days = inputs.collect(OperatingDay.EARLIEST, OperatingDay.LATEST);
    days.forEachRemaining(data::add);
    Findings findings = inputs.findings().addAll(days.findings());
    findings.checkAcrossTasks();
    findings.problems().throwIfErrors();
    if (data.isEmpty()) {
      throw new Refusal(
          "--public " + folder + " has no rows of zone_load, energy_prices or fuel_prices.");
    }
    return new PublicFolder(data, findings.problems().warnings());
  }
}
