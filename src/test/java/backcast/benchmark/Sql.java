package backcast.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The benchmark's SQL texts. */
final class Sql {
  private Sql() {}

  static String resource(String name) throws IOException {
    try (InputStream in = Sql.class.getResourceAsStream("/benchmark/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** For use between single quotes. */
  static String escaped(Path path) {
    return path.toString().replace("'", "''");
  }

  /**
   * Both engines' cheapest way to consume every row: a count and exact sums. A weight from each
   * row's key makes the sums differ if a right number lands on a wrong row.
   */
  static String checksum(String positions) {
    String weight =
        "CAST((month(operating_day) * 811 + day(operating_day) * 337 + operating_hour * 53"
            + " + CAST(substr(qse, 5) AS INT) * 7) % 1009 + 1 AS DECIMAL(4, 0))";
    return "SELECT count(*), sum(CAST(zonal_short_mw AS DECIMAL(18, 6)) * "
        + weight
        + "), sum(CAST(system_short_mw AS DECIMAL(18, 6)) * "
        + weight
        + ") FROM (\n"
        + positions
        + "\n) positions";
  }
}
