package backcast.files.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;

/** A file's content, which can be read more than once. */
public interface Bytes {
  InputStream open() throws IOException;

  /** What the first bytes say that a file is. */
  enum Kind {
    EMPTY(""),
    GZIP("1f8b"),
    ZIP("504b0304", "504b0506"),
    XLS("d0cf11e0"),
    PARQUET("50415231"),
    TEXT("");

    private final String signatures;

    Kind(String... signatures) {
      this.signatures = String.join(" ", signatures);
    }
  }

  default Kind kind() throws IOException {
    try (InputStream in = open()) {
      String start = HexFormat.of().formatHex(in.readNBytes(4));
      for (Kind kind : Kind.values()) {
        if (!kind.signatures.isEmpty()
            && Arrays.stream(kind.signatures.split(" ", -1)).anyMatch(start::startsWith)) {
          return kind;
        }
      }
      return start.isEmpty() ? Kind.EMPTY : Kind.TEXT;
    }
  }

  /** The content of a gzip file. */
  default Bytes gunzipped() {
    return () -> new Gunzipped(open());
  }
}
