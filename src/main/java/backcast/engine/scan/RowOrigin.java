package backcast.engine.scan;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where some rows are stored.
 *
 * @param name relative to the input folder, for messages; a folder's ends in a slash
 */
record RowOrigin(String name) implements Serializable {
  /** For rows whose table says enough. */
  static final RowOrigin UNNAMED = new RowOrigin("");

  private static final String HIVE_NULL = "__HIVE_DEFAULT_PARTITION__";
  private static final Pattern ESCAPES = Pattern.compile("(%\\p{XDigit}{2})+");

  /** The columns that a partitioned folder keeps in its {@code key=value} names. */
  Map<String, String> folderValues() {
    Map<String, String> values = new LinkedHashMap<>();
    List<String> parts = List.of(name.split("/", -1));
    for (int i = 1; i < parts.size() - 1; i++) {
      int equals = parts.get(i).indexOf('=');
      if (equals > 0) {
        String value = unescaped(parts.get(i).substring(equals + 1));
        values.put(
            unescaped(parts.get(i).substring(0, equals)), value.equals(HIVE_NULL) ? "" : value);
      }
    }
    return values;
  }

  /** Spark escapes only some ASCII; Arrow and DuckDB also escape each byte of other letters. */
  private static String unescaped(String text) {
    return ESCAPES
        .matcher(text)
        .replaceAll(
            run -> {
              byte[] bytes = HexFormat.of().withPrefix("%").parseHex(run.group());
              return Matcher.quoteReplacement(new String(bytes, StandardCharsets.UTF_8));
            });
  }
}
