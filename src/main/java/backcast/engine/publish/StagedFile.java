package backcast.engine.publish;

import backcast.files.lake.DeltaFile;
import backcast.model.tables.Column;
import java.io.Serializable;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.Map;

/** One table's rows for one rule set and month, written but not yet published. */
public record StagedFile(
    String table, String ruleSet, YearMonth month, String name, long bytes, long rows)
    implements Serializable {
  /** Well inside the 255 bytes of a folder name. The Delta log, not the name, is what is read. */
  private static final int LONGEST_FOLDER = 200;

  /** Under its table's folder. */
  String relativePath() {
    return Column.RULE_SET.name()
        + "="
        + escaped(ruleSet)
        + "/"
        + Column.MONTH.name()
        + "="
        + month
        + "/"
        + name;
  }

  DeltaFile entry() {
    return DeltaFile.of(
        relativePath(),
        Map.of(Column.RULE_SET.name(), ruleSet, Column.MONTH.name(), month.toString()),
        bytes,
        rows);
  }

  private static String escaped(String name) {
    String text =
        URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20").replace("*", "%2A");
    return text.substring(0, Math.min(text.length(), LONGEST_FOLDER));
  }
}
