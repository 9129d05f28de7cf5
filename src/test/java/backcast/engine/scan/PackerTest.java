package backcast.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.Micros;
import backcast.model.Months;
import backcast.model.tables.Series;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.CapacityTables;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackerTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void rowsOfAnySizeInAnyOrderComeBackWhole(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Packer packer = new Packer(CapacityTables.TRADES, Months.ALL, 3);
    Map<List<Object>, List<Long>> packed = new HashMap<>();
    for (int i = 0; i < 20_000; i++) {
      LocalDate day = LocalDate.of(2006, 7, 1 + random.nextInt(3));
      int interval = 1 + random.nextInt(96);
      List<String> names =
          List.of(
              "DA", "Z" + random.nextInt(3), "B" + random.nextInt(70), "S" + random.nextInt(40));
      List<Long> values =
          List.of(
              random.nextLong(1 - Micros.LIMIT, Micros.LIMIT) >> random.nextInt(64),
              random.nextLong(3));
      if (packed.putIfAbsent(List.of(day, interval, names), values) == null) {
        Object[] row = {
          day,
          interval,
          names.get(0),
          names.get(1),
          names.get(2),
          names.get(3),
          Micros.decimal(values.get(0)),
          Micros.decimal(values.get(1))
        };
        packer.add(new TableRow(CapacityTables.TRADES, row, "", random.nextInt(2) * (long) i));
      }
      if (random.nextInt(5_000) == 0) {
        packer.from("file " + i);
      }
    }
    List<Chunk> chunks = new ArrayList<>(packer.finish());
    chunks.sort(Comparator.comparingInt(chunk -> chunk.epochDay));

    Map<List<Object>, List<Long>> unpacked = new HashMap<>();
    Days days = new Days(chunks.iterator(), Months.ALL, 3);
    days.forEachRemaining(
        day -> {
          for (Series series : day.series(CapacityTables.TRADES)) {
            for (int slot = 1; slot <= series.slots(); slot++) {
              if (series.has(slot)) {
                unpacked.put(
                    List.of(day.day().date(), slot, series.names()),
                    List.of(series.at(slot, 0), series.at(slot, 1)));
              }
            }
          }
        });

    assertThat(days.findings().problems().errors()).isEmpty();
    assertThat(unpacked).isEqualTo(packed);
  }
}
