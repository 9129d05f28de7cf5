package backcast.files.importing.layouts;

import backcast.files.text.Cells;
import backcast.files.text.Header;
import backcast.model.Names;
import backcast.model.tables.Table;
import backcast.subjects.ancillary.AncillaryTables;
import backcast.subjects.ancillary.AncillaryTables.Ancillary;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Day-ahead clearing prices for capacity: the yearly file, with a column for each service, or the
 * daily one, with a row for each.
 *
 * @param prices the positions of the price columns
 * @param type the position of the column that names the service, if one does
 */
record AncillaryPrices(Header columns, Kept time, List<Integer> prices, int type)
    implements Layout {
  private static final Map<String, Ancillary> SERVICES =
      Map.of(
          "regdn", Ancillary.REG_DOWN,
          "regup", Ancillary.REG_UP,
          "rrs", Ancillary.RESPONSIVE,
          "nspin", Ancillary.NON_SPIN);

  static @Nullable Layout match(Header header) {
    // Real-time and supplemental markets publish the same services with an interval or a market id.
    if (!header.has("hour_ending") || header.has("delivery_interval", "sasm_id")) {
      return null;
    }
    Kept time = Kept.time(header);
    if (header.has("ancillary_type") && header.has("mcpc")) {
      return new AncillaryPrices(
          header, time, List.of(header.find("mcpc")), header.find("ancillary_type"));
    }
    if (!SERVICES.keySet().stream().allMatch(name -> header.find(name) != Header.ABSENT)) {
      return null;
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
    return "day-ahead ancillary service prices";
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
        Ancillary service = name == null ? null : SERVICES.get(Header.fold(Cells.plain(name)));
        Object price = Cells.at(cells, position);
        if (name != null && service == null) {
          out.skip("prices of services that the zonal market did not have", Cells.shown(name));
        } else if (price == null) {
          out.skip("blank values", time.first(cells));
        } else {
          out.row(time.row(cells, Names.DAY_AHEAD, service == null ? null : service.name(), price));
        }
      }
    };
  }
}
