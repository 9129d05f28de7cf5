package backcast.subjects.ancillary;

import backcast.files.importing.layouts.Kept;
import backcast.files.importing.layouts.Layout;
import backcast.files.importing.layouts.LookAlikes;
import backcast.files.text.BadValue;
import backcast.files.text.Cells;
import backcast.files.text.Header;
import backcast.model.Names;
import backcast.model.tables.Table;
import backcast.subjects.ancillary.AncillaryTables.Ancillary;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Day-ahead clearing prices for capacity: the yearly file, with a column for each service, or the
 * daily one and its corrections, with a row for each.
 *
 * @param prices the positions of the price columns
 * @param type the position of the column that names the service, if one does
 */
record AncillaryPrices(Header columns, Kept time, List<Integer> prices, int type)
    implements Layout {
  private static final String[] PRICE = {"mcpc_corrected", "mcpc"};
  private static final String[] TYPE = {"ancillary_type", "as_type"};

  /** The nodal market's name, the zonal market's, and those in words; all folded. */
  private static final Map<Ancillary, Pattern> SERVICES =
      Map.of(
          Ancillary.REG_DOWN, Pattern.compile("regdn|drs|reg(ulation)?down"),
          Ancillary.REG_UP, Pattern.compile("urs|reg(ulation)?up"),
          Ancillary.RESPONSIVE, Pattern.compile("rrs|responsive(reserves?)?"),
          Ancillary.NON_SPIN, Pattern.compile("nspin|nsrs|nonspin(ning)?(reserves?)?"));

  private static final Pattern NODAL_ONLY =
      Pattern.compile("ecrs[ms]?|drrs|ercotcontingencyreserveservice");

  private static boolean hasServices(Header header) {
    // An operating plan also has a column for each service.
    return !header.has("high_sustained_limit")
        && (header.has(TYPE)
            || SERVICES.values().stream().allMatch(name -> header.like(name) != null));
  }

  static @Nullable Layout match(Header header) {
    boolean byHour =
        header.has("hour_ending") || (header.has("delivery_hour") && header.has("mcpc_corrected"));
    if (!byHour || !hasServices(header)) {
      return null;
    }
    Kept time = Kept.time(header);
    if (header.has(TYPE)) {
      return header.has(PRICE)
          ? new AncillaryPrices(header, time, List.of(header.find(PRICE)), header.find(TYPE))
          : null;
    }
    List<Integer> prices =
        IntStream.range(0, header.names().size())
            .filter(i -> !time.positions().contains(i) && !header.name(i).isEmpty())
            .boxed()
            .toList();
    return new AncillaryPrices(header, time, prices, Header.ABSENT);
  }

  @Override
  public String name() {
    return (isCorrection() ? "corrections to " : "") + "day-ahead ancillary service prices";
  }

  @Override
  public boolean isCorrection() {
    return columns.has("mcpc_corrected");
  }

  @Override
  public Table table() {
    return AncillaryTables.ANCILLARY_PRICES;
  }

  @Override
  public List<String> header() {
    return time.header("market", "service", "mcpc");
  }

  @Override
  public Reshaper start(Output out) {
    return cells -> {
      for (int position : prices) {
        Object name = type == Header.ABSENT ? columns.name(position) : Cells.at(cells, type);
        String folded = name == null ? "" : Header.fold(Cells.plain(name));
        Ancillary service = service(folded);
        Object price = Cells.at(cells, position);
        if (name == null || service != null) {
          if (price == null) {
            out.skip("blank values", time.first(cells));
          } else {
            out.row(
                time.row(cells, Names.DAY_AHEAD, service == null ? null : service.name(), price));
          }
        } else if (NODAL_ONLY.matcher(folded).matches()) {
          out.skip("prices of services that the zonal market did not have", Cells.shown(name));
        } else if (type == Header.ABSENT) {
          out.skip("values in columns that name no service that import knows", Cells.shown(name));
        } else {
          throw new BadValue(
              "unknown service",
              "the service \"" + Cells.shown(name) + "\" is not REGDN, REGUP, RRS, NSPIN or ECRS");
        }
      }
    };
  }

  private static @Nullable Ancillary service(String folded) {
    return SERVICES.entrySet().stream()
        .filter(service -> service.getValue().matcher(folded).matches())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(null);
  }

  static @Nullable String lookAlike(Header header) {
    if (!hasServices(header)) {
      return null;
    }
    if (header.like(LookAlikes.DISPATCH_RUN) != null
        || header.has("delivery_interval", "settlement_interval", "interval")) {
      return "it is of a real-time or supplemental ancillary market, not the day-ahead one";
    }
    boolean quantities =
        header.has("quantity", "qse", "qse_name", "resource_name")
            || header.like(LookAlikes.FORECAST) != null;
    return quantities && !header.has(PRICE)
        ? "it holds ancillary service quantities, not prices"
        : null;
  }
}
