package backcast.files.importing.layouts;

import backcast.files.text.Cells;
import backcast.files.text.Header;
import backcast.files.text.TimeColumns;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns that pass through a layout unchanged, ahead of those that it adds. */
public record Kept(List<Integer> positions, List<String> names) {
  public static Kept of(Header header, List<Integer> positions) {
    return new Kept(positions, positions.stream().map(header::name).toList());
  }

  /** Every column that says when. */
  public static Kept time(Header header) {
    return of(
        header,
        IntStream.range(0, header.names().size())
            .filter(i -> TimeColumns.isTime(header.name(i)))
            .boxed()
            .toList());
  }

  public List<String> header(String... added) {
    return Stream.concat(names.stream(), Stream.of(added)).toList();
  }

  public @Nullable Object[] row(@Nullable Object[] cells, @Nullable Object... added) {
    @Nullable Object[] row = new Object[positions.size() + added.length];
    for (int i = 0; i < positions.size(); i++) {
      row[i] = Cells.at(cells, positions.get(i));
    }
    System.arraycopy(added, 0, row, positions.size(), added.length);
    return row;
  }

  /** The row's first kept cell, as an example of where a value is blank. */
  public String first(@Nullable Object[] cells) {
    Object cell = positions.isEmpty() ? null : Cells.at(cells, positions.get(0));
    return cell == null ? "" : Cells.shown(cell);
  }
}
