package backcast.study.reconcile;

import backcast.files.text.Header;
import backcast.model.tables.TableRow;
import backcast.study.Side;
import backcast.subjects.ancillary.AncillaryTables.Ancillary;
import backcast.subjects.capacity.CapacityResults;
import backcast.subjects.oome.OomeTables.Direction;
import backcast.subjects.services.ServiceTables;
import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The charges that a billed file can name, and where the results hold each. */
public final class Charges {
  static final String TOTAL = "total_charge";

  /** The columns of qse_hourly that add up to {@link #TOTAL}. */
  static final List<String> IN_TOTAL =
      List.of("under_scheduled_charge", "csc_charge", "rprs_uplift", "oomc_uplift");

  private static final List<String> OF_SERVICE = List.of("payment", "charge", "default_charge");

  public static final List<String> NAMES = names();

  private static final Map<String, String> BY_FOLD =
      NAMES.stream().collect(Collectors.toMap(Header::fold, name -> name));

  /** Takes a part of a line: a QSE's resources are paid one by one, and billed together. */
  interface Amounts {
    void add(TableRow row, String charge, long cents);
  }

  private Charges() {}

  private static List<String> names() {
    List<String> names = new ArrayList<>(IN_TOTAL);
    names.addAll(List.of(TOTAL, "rprs_payment", "oomc_payment"));
    for (Ancillary service : Ancillary.values()) {
      OF_SERVICE.forEach(column -> names.add(name(service.name(), column)));
    }
    for (Direction direction : Direction.values()) {
      names.add(name("oome_" + direction, "payment"));
      names.add(name("oome_" + direction, "charge"));
    }
    return List.copyOf(names);
  }

  private static String name(String service, String column) {
    return service.toLowerCase(Locale.ROOT) + "_" + column;
  }

  /** Whatever its case, spaces and punctuation. */
  static @Nullable String named(String text) {
    return BY_FOLD.get(Header.fold(text));
  }

  static void read(Side side, YearMonth month, Amounts amounts) throws IOException {
    Set<YearMonth> months = Set.of(month);
    side.read(
        CapacityResults.QSE_HOURLY,
        months,
        row -> {
          IN_TOTAL.forEach(column -> amounts.add(row, column, row.cents(column)));
          amounts.add(row, TOTAL, row.cents(TOTAL));
        });
    side.read(
        CapacityResults.RESOURCE_HOURLY,
        months,
        row -> amounts.add(row, name(row.text("service"), "payment"), row.cents("payment")));
    side.read(
        ServiceTables.SERVICE_HOURLY,
        months,
        row ->
            OF_SERVICE.forEach(
                column -> amounts.add(row, name(row.text("service"), column), row.cents(column))));
  }
}
