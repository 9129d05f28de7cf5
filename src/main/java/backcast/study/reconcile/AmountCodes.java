package backcast.study.reconcile;

import backcast.files.text.CsvOutput;
import backcast.files.text.CsvRows;
import backcast.files.text.Header;
import backcast.model.Bundled;
import backcast.model.Problems;
import backcast.model.subject.Catalog;
import backcast.model.subject.Subject;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** Which of our charges each of ERCOT's amount codes is. Several codes may add up to one. */
public final class AmountCodes {
  private static final String BUILT_IN = "amount-codes.csv";
  private static final Table TABLE =
      new Table(
          "codes", "ERCOT's amount codes", Column.key("code"), Column.text("charge").orEmpty());

  /** An empty charge is a code that the user chose to leave out. */
  private final Map<String, String> charges = new HashMap<>();

  private AmountCodes() {
    Charges.NAMES.forEach(name -> charges.put(Header.fold(name), name));
    builtIn().forEach((code, charge) -> charges.put(Header.fold(code), charge));
  }

  private static Map<String, String> builtIn() {
    Map<String, String> codes = new TreeMap<>();
    for (Subject subject : Catalog.SUBJECTS) {
      if (subject.getClass().getResource(BUILT_IN) != null) {
        Bundled.text(subject.getClass(), BUILT_IN)
            .lines()
            .skip(1)
            .map(line -> line.split(",", 2))
            .forEach(cells -> codes.put(cells[0], cells[1]));
      }
    }
    return codes;
  }

  /** The built-in codes, as a file that {@link #read} takes. */
  public static void print(Writer out) {
    CsvOutput csv = new CsvOutput(out, CsvOutput.Text.AS_IS);
    csv.add(TABLE.columnNames());
    builtIn().forEach((code, charge) -> csv.add(List.of(code, charge)));
    csv.flush();
  }

  /** The built-in codes, with the file's laid over them. */
  static AmountCodes read(@Nullable String file, Configuration hadoop) throws IOException {
    AmountCodes codes = new AmountCodes();
    if (file == null) {
      return codes;
    }
    Problems problems = new Problems();
    Set<String> seen = new HashSet<>();
    for (TableRow row : CsvRows.small(TABLE, file, hadoop, problems)) {
      String code = Header.fold(row.text("code"));
      String charge = row.has("charge") ? Charges.named(row.text("charge")) : "";
      if (charge == null) {
        problems.error(TABLE.name(), "unknown charge", Bill.unknownCharge(row));
      } else if (!seen.add(code)) {
        problems.error(TABLE.name(), "key twice", row.keyText() + " is given twice" + row.origin());
      } else {
        codes.charges.put(code, charge);
      }
    }
    problems.throwIfErrors();
    return codes;
  }

  /** Null for a code that is not mapped, and empty for one mapped to nothing. */
  @Nullable String charge(String code) {
    return charges.get(Header.fold(code));
  }
}
