package backcast.subjects.ruc;

import static backcast.model.tables.InputTables.RESOURCES;
import static backcast.subjects.ruc.RucTables.RUC_COMMITMENTS;
import static backcast.subjects.ruc.RucTables.RUC_CONFIGURATIONS;
import static backcast.subjects.ruc.RucTables.RUC_OFFERS;

import backcast.files.importing.layouts.Join;
import backcast.model.Category;
import backcast.model.OperatingDay;
import backcast.model.tables.Column;
import backcast.model.tables.InputTables;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.ruc.RucTables.RucPurpose;
import backcast.subjects.ruc.RucTables.StartType;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the 60-day files say of one resource or train on one day. Each list holds its working rows.
 */
record DisclosedUnit(
    Join.Workbench bench,
    OperatingDay day,
    String name,
    List<TableRow> plans,
    List<TableRow> plansBefore,
    List<TableRow> dayAhead,
    List<TableRow> dispatch) {
  private static final String COMMITTED = "ONRUC";
  private static final String BOUGHT_BACK = "ONOPTOUT";
  private static final Pattern STATUS = Pattern.compile("[A-Z]*");
  private static final List<String> STORAGE = List.of("PWRSTR", "ESR");
  private static final List<String> WIND_AND_SOLAR = List.of("WIND", "PVGR");

  void write() throws IOException {
    plans.stream()
        .map(DisclosedUnit::status)
        .distinct()
        .filter(status -> !STATUS.matcher(status).matches())
        .forEach(
            status ->
                warn(
                    RUC_COMMITMENTS,
                    "odd status",
                    "has the planned status \"" + status + "\", which is not read as a RUC hour"));
    NavigableMap<Integer, TableRow> hours = committedHours();
    dispatch.stream()
        .filter(row -> status(row).equals(COMMITTED))
        .map(TableRow::hour)
        .distinct()
        .filter(hour -> !hours.containsKey(hour))
        .forEach(
            hour -> bench.skip("hours that are ONRUC in the telemetry but not in the plan", name));
    if (hours.isEmpty()) {
      return;
    }
    Optional<TableRow> described =
        dayAhead.stream()
            .filter(row -> row.has("type") && row.has("node"))
            .min(
                Comparator.comparing(
                        (TableRow row) ->
                            !row.text("resource")
                                .equals(hours.firstEntry().getValue().text("resource")))
                    .thenComparing(row -> row.text("resource"))
                    .thenComparingInt(TableRow::hour));
    if (described.isPresent() && STORAGE.contains(type(described.get()))) {
      bench.skip("days of storage, which is settled elsewhere", name);
      return;
    }
    for (TableRow plan : hours.values()) {
      commitment(plan, hours);
    }
    resource(hours, described.orElse(null));
    for (String listed :
        plans.stream().map(row -> row.text("resource")).distinct().sorted().toList()) {
      offers(listed);
      if (!listed.equals(name)) {
        add(
            RUC_CONFIGURATIONS,
            plans.get(0),
            dated(Map.of("resource", name, "configuration", listed, "turbines", 1)));
      }
    }
    if (plans.stream().anyMatch(row -> configuration(row) != null)) {
      warn(
          RUC_CONFIGURATIONS,
          "turbines",
          "is a train, and the files do not count its turbines: each configuration is given 1, which lowers its start cap");
    }
  }

  /** Of two configurations in one hour, RUC's is the larger. */
  private NavigableMap<Integer, TableRow> committedHours() {
    NavigableMap<Integer, TableRow> hours = new TreeMap<>();
    for (TableRow row :
        plans.stream()
            .filter(each -> status(each).equals(COMMITTED) || status(each).equals(BOUGHT_BACK))
            .toList()) {
      if (hasLimits(row) && row.micros("hsl_mw") > 0) {
        hours.merge(row.hour(), row, BinaryOperator.maxBy(bySize()));
      } else {
        bench.skip("RUC hours with a blank limit, or no HSL above zero", name);
      }
    }
    return hours;
  }

  private void commitment(TableRow plan, NavigableMap<Integer, TableRow> hours) throws IOException {
    int hour = plan.hour();
    Map<String, @Nullable Object> cells = new HashMap<>();
    cells.put("ruc", RucPurpose.UNKNOWN.name());
    cells.put("purpose", RucPurpose.UNKNOWN.name());
    cells.put("hsl_mw", plan.decimal("hsl_mw"));
    cells.put("lsl_mw", plan.decimal("lsl_mw"));
    cells.put("bought_back", status(plan).equals(BOUGHT_BACK));
    cells.put("configuration", configuration(plan));
    List<TableRow> before =
        hour == 1 ? inHour(plansBefore, day.previous().hours()) : inHour(plans, hour - 1);
    Optional<TableRow> raised =
        onLine(
            inHour(plans, hour).stream()
                .filter(
                    row ->
                        !status(row).equals(COMMITTED)
                            && hasLimits(row)
                            && row.micros("hsl_mw") >= 0
                            && row.micros("hsl_mw") < plan.micros("hsl_mw"))
                .toList());
    raised.ifPresent(
        own -> {
          cells.put("qse_configuration", own.text("resource"));
          cells.put("qse_hsl_mw", own.decimal("hsl_mw"));
          cells.put("qse_lsl_mw", own.decimal("lsl_mw"));
        });
    if (before.stream().noneMatch(row -> row.has("status"))) {
      warn(
          RUC_COMMITMENTS,
          "no hour before",
          "has no plan for the hour before hour " + hour + ", so it is given no start there");
    } else if (onLine(before).isEmpty() && raised.isEmpty()) {
      cells.put("start_type", StartType.COLD.name());
    }
    if (configuration(plan) != null) {
      if (!isSettled(hours.get(hour - 1))) {
        cells.put("configuration_before", onLine(before).map(this::configuration).orElse(null));
      }
      if (!isSettled(hours.get(hour + 1))) {
        cells.put(
            "configuration_after",
            onLine(inHour(plans, hour + 1)).map(this::configuration).orElse(null));
      }
    }
    add(RUC_COMMITMENTS, plan, inHour(hour, cells));
  }

  private void resource(NavigableMap<Integer, TableRow> hours, @Nullable TableRow described)
      throws IOException {
    if (described == null) {
      warn(
          RESOURCES,
          "no node",
          "has no type and node in a 60d_DAM_Gen_Resource_Data file of this import, so a run will need its row");
      return;
    }
    String category =
        WIND_AND_SOLAR.contains(type(described)) ? Category.RENEW.name() : type(described);
    if (Stream.of(Category.values()).noneMatch(each -> each.name().equals(category))) {
      warn(
          RESOURCES,
          "unknown type",
          "is of type " + category + ", which is no category, so a run will need its row");
      return;
    }
    TableRow largest = Collections.max(hours.values(), bySize());
    add(
        RESOURCES,
        described,
        dated(
            Map.of(
                "resource",
                name,
                "qse",
                largest.text("qse"),
                "zone",
                described.text("node"),
                "category",
                category,
                "max_mw",
                largest.decimal("hsl_mw"),
                "low_limit_mw",
                largest.decimal("lsl_mw"))));
  }

  /** In each hour, the first offer that SCED saw, or else the day-ahead one. */
  private void offers(String listed) throws IOException {
    for (int hour = 1; hour <= day.hours(); hour++) {
      Optional<TableRow> early = offered(dayAhead, listed, hour).findFirst();
      TableRow offer =
          offered(dispatch, listed, hour)
              .min(Comparator.comparingInt(row -> row.whole("second")))
              .or(() -> early)
              .orElse(null);
      if (offer != null) {
        Map<String, @Nullable Object> cells = new HashMap<>();
        Disclosure.OFFER.forEach(item -> cells.put(item, offer.decimalOrNull(item)));
        cells.put("configuration", configuration(offer));
        cells.put("day_ahead", early.isPresent());
        add(RUC_OFFERS, offer, inHour(hour, cells));
      }
    }
  }

  /** Four zeros are taken for no offer, since they would guarantee nothing. */
  private static Stream<TableRow> offered(List<TableRow> rows, String listed, int hour) {
    return inHour(rows, hour).stream()
        .filter(
            row ->
                row.text("resource").equals(listed)
                    && Disclosure.OFFER.stream()
                        .anyMatch(item -> row.has(item) && row.micros(item) != 0));
  }

  private static List<TableRow> inHour(List<TableRow> rows, int hour) {
    return rows.stream().filter(row -> row.hour() == hour).toList();
  }

  private Map<String, @Nullable Object> inHour(int hour, Map<String, @Nullable Object> cells) {
    cells.putAll(Map.of(Column.DAY.name(), day.date(), Column.HOUR.name(), hour, "resource", name));
    return cells;
  }

  /** For this day alone, so that another day's import never conflicts with it. */
  private Map<String, @Nullable Object> dated(Map<String, Object> own) {
    Map<String, @Nullable Object> cells = new HashMap<>(own);
    cells.put(InputTables.VALID_FROM.name(), day.date());
    cells.put(InputTables.VALID_TO.name(), day.date());
    return cells;
  }

  private static Optional<TableRow> onLine(List<TableRow> rows) {
    return rows.stream().filter(row -> status(row).startsWith("ON")).max(bySize());
  }

  private static Comparator<TableRow> bySize() {
    return Comparator.comparingLong((TableRow row) -> row.has("hsl_mw") ? row.micros("hsl_mw") : 0)
        .thenComparing(row -> row.text("resource"))
        .thenComparingInt(TableRow::hour);
  }

  private static boolean isSettled(@Nullable TableRow plan) {
    return plan != null && status(plan).equals(COMMITTED);
  }

  private static boolean hasLimits(TableRow plan) {
    return plan.has("hsl_mw") && plan.has("lsl_mw");
  }

  private static String status(TableRow row) {
    return Objects.requireNonNullElse(row.textOrNull("status"), "").toUpperCase(Locale.ROOT);
  }

  private static String type(TableRow row) {
    return row.text("type").toUpperCase(Locale.ROOT);
  }

  private @Nullable String configuration(TableRow row) {
    return row.text("resource").equals(name) ? null : row.text("resource");
  }

  private void add(Table table, TableRow source, Map<String, @Nullable Object> cells)
      throws IOException {
    bench.add(
        new TableRow(
            table,
            table.columnNames().stream().map(cells::get).toArray(),
            source.file(),
            source.line()));
  }

  private void warn(Table table, String kind, String what) {
    bench.problems().warn(table.name(), kind, "on " + day + ", " + name + " " + what);
  }
}
