package backcast.study.reconcile;

import backcast.files.text.Header;
import backcast.model.report.Charge;
import backcast.model.subject.Catalog;
import backcast.model.subject.Subject;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.study.Side;
import java.io.IOException;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The charges that a billed file can name. */
public final class Charges {
  public static final List<String> NAMES =
      Catalog.SUBJECTS.stream()
          .flatMap(subject -> subject.charges().stream())
          .map(Charge::name)
          .distinct()
          .toList();

  private static final Map<String, String> BY_FOLD =
      NAMES.stream().collect(Collectors.toMap(Header::fold, name -> name));

  /** Takes a part of a line: a QSE's resources are paid one by one, and billed together. */
  interface Parts {
    void add(TableRow row, String charge, long cents);
  }

  private Charges() {}

  /** Whatever its case, spaces and punctuation. */
  static @Nullable String named(String text) {
    return BY_FOLD.get(Header.fold(text));
  }

  static List<Charge> of(Side side) {
    return Catalog.of(side.market(), Subject::charges);
  }

  static void read(Side side, YearMonth month, Parts parts) throws IOException {
    Map<Table, List<Charge>> byTable =
        of(side).stream().collect(Collectors.groupingBy(charge -> charge.posting().table()));
    for (Map.Entry<Table, List<Charge>> table : byTable.entrySet()) {
      side.read(
          table.getKey(),
          Set.of(month),
          row -> {
            for (Charge charge : table.getValue()) {
              if (charge.posting().covers(row)) {
                parts.add(row, charge.name(), row.cents(charge.posting().column()));
              }
            }
          });
    }
  }
}
