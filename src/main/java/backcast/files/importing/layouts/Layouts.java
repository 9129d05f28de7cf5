package backcast.files.importing.layouts;

import backcast.files.text.BadValue;
import backcast.files.text.ColumnMatch;
import backcast.files.text.Header;
import backcast.model.subject.Catalog;
import backcast.model.tables.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Recognises a sheet by its header. Throws {@link BadValue} for a header that cannot be used. */
public final class Layouts {
  private final PricePoints prices;
  private final @Nullable Mapping mapping;
  private final ExtractJoin extracts;

  /**
   * Takes the user's choices.
   *
   * @param mapping null unless the user named the table
   */
  public Layouts(PricePoints prices, @Nullable Mapping mapping, Determinants determinants) {
    extracts = new ExtractJoin(determinants);
    this.prices = prices;
    this.mapping = mapping;
  }

  /** The layout that has every column it needs, or null. */
  public @Nullable Layout recognise(List<String> names, String file) {
    return candidates(names, file).stream()
        .filter(layout -> match(layout).isComplete())
        .findFirst()
        .orElse(null);
  }

  /** How well a row would do as a header, on the scale of {@link ColumnMatch#score}. */
  public int score(List<String> names, String file) {
    Header header = new Header(names);
    int best = WideIntervals.isWide(header) || lookAlike(names, file) != null ? names.size() : 0;
    for (Layout layout : candidates(names, file)) {
      best = Math.max(best, match(layout).score());
    }
    return best;
  }

  /** Why {@link #recognise} found nothing, and what the user can do. */
  public String whyNot(List<String> names, String file) {
    Header header = new Header(names);
    String columns = "; its columns are " + header;
    if (mapping != null && WideIntervals.isWide(header) && !mapping.table().isByInterval()) {
      return "it is a wide extract, and " + mapping.table() + " is not a table by interval";
    }
    String lookAlike = lookAlike(names, file);
    if (lookAlike != null && (mapping == null || isBare(mapping))) {
      return lookAlike + columns;
    }
    List<Layout> near = candidates(names, file);
    if (!near.isEmpty()) {
      String missing = String.join(", ", match(near.get(0)).missing());
      String hint = mapping == null ? "" : " (see --column and --set)";
      return "it is not " + near.get(0).name() + ", having no column " + missing + hint + columns;
    }
    if (mapping != null) {
      List<String> absent =
          mapping.columns().values().stream().filter(name -> !header.has(name)).toList();
      return "it has no column " + String.join(", ", absent) + ", which --column names" + columns;
    }
    if (WideIntervals.isWide(header)) {
      return "it is a wide extract, with a column for each interval: name its table with --table";
    }
    String fitting =
        Catalog.INPUTS.stream()
            .filter(table -> new ColumnMatch(table, names).usesEveryColumn())
            .map(Table::name)
            .collect(Collectors.joining(" or "));
    if (fitting.isEmpty()
        && header.has("price")
        && header.has("zone", "hub", "location", "settlement_point")) {
      return "it holds prices by place, in no layout that import knows: 15-minute power prices take"
          + " --table energy_prices, with --column for interval_start, zone and mcpe"
          + columns;
    }
    return fitting.isEmpty()
        ? "it is in no layout that import knows (see --table and --column)" + columns
        : "it has the columns of " + fitting + ": name its table with --table";
  }

  private List<Layout> candidates(List<String> names, String file) {
    List<Function<Header, @Nullable Layout>> matchers = new ArrayList<>();
    Mapping own = mapping != null ? mapping : byFileName(file);
    if (own != null) {
      matchers.add(header -> WideIntervals.match(header, own));
    }
    if ((own == null || isBare(own)) && lookAlike(names, file) == null) {
      matchers.add(header -> SettlementPrices.match(header, prices));
      matchers.add(SystemLoad::match);
      matchers.add(MeteredGeneration::match);
      LayoutSource.all().forEach(subject -> matchers.addAll(subject.layouts()));
      matchers.add(DailyGas::match);
    }
    if (own != null) {
      matchers.add(header -> OwnColumns.match(header, own));
    }
    matchers.add(header -> ExtractSheet.match(header, extracts));
    List<Layout> found = new ArrayList<>();
    for (Function<Header, @Nullable Layout> matcher : matchers) {
      Header header = new Header(names);
      Layout layout = matcher.apply(header);
      if (layout != null && (mapping == null || layout.table().equals(mapping.table()))) {
        if (!header.doubled().isEmpty()) {
          throw new BadValue(
              "column twice", "two columns are named " + String.join(", ", header.doubled()));
        }
        found.add(layout);
      }
    }
    return found;
  }

  private @Nullable String lookAlike(List<String> names, String file) {
    return LookAlikes.of(new Header(names), mapping == null ? file : "");
  }

  private static boolean isBare(Mapping mapping) {
    return mapping.columns().isEmpty() && mapping.constants().isEmpty();
  }

  /** Several tables have the same columns, so only a name can say which of them a file holds. */
  private static @Nullable Mapping byFileName(String file) {
    String name = Header.fold(file);
    return Catalog.INPUTS.stream()
        .filter(table -> name.contains(Header.fold(table.name())))
        .max(
            Comparator.comparingInt(
                    (Table table) ->
                        name.lastIndexOf(Header.fold(table.name()))
                            + Header.fold(table.name()).length())
                .thenComparingInt(table -> table.name().length()))
        .map(table -> new Mapping(table, Map.of(), Map.of()))
        .orElse(null);
  }

  private static ColumnMatch match(Layout layout) {
    return new ColumnMatch(layout.table(), layout.header());
  }
}
