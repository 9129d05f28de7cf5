package backcast.subjects.procurement;

import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.capacity.CapacityTables.RPRS_PRICES;
import static backcast.subjects.procurement.ProcurementTables.COMMITMENT_LIMITS;
import static backcast.subjects.procurement.ProcurementTables.PROCUREMENT_DAYS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import backcast.model.tables.TableRow;
import backcast.subjects.capacity.CapacityTables;
import backcast.subjects.capacity.Commitment;
import backcast.subjects.procurement.ClearingRules.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded days in two zones, judged only by the input, the rows written and what they are paid. */
class AwardPropertiesTest {
  private static final int CASES = Integer.getInteger("cases", 40);
  private static final int FIRST_SEED = Integer.getInteger("seed", 0);
  private static final int FIRST = 8;
  private static final int LAST = 13;

  /** A bidder, or with no price a unit that has no bid. {@code mw} is what it got, by hour. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Seller(
      String name,
      String zone,
      int most,
      int least,
      int capacity,
      int hourly,
      int minUp,
      int minDown,
      double[] mw) {
    boolean bids() {
      return name.startsWith("U");
    }

    int on() {
      return Hours.where(24, hour -> mw[hour] > 0);
    }

    boolean keepsLimits(int on) {
      return IntStream.of(Hours.runs(on))
          .allMatch(
              run ->
                  Integer.bitCount(run) >= minUp
                      && (on & Hours.between(Hours.last(run) + 1, Hours.last(run) + minDown)) == 0);
    }

    double asks(int run) {
      double[] held = IntStream.of(Hours.list(run)).mapToDouble(hour -> mw[hour]).toArray();
      return bids()
          ? capacity * Arrays.stream(held).max().orElseThrow() + hourly * Arrays.stream(held).sum()
          : 3400 + 3000 * held.length;
    }
  }

  private final List<Seller> sellers = new ArrayList<>();
  private final int[] system = new int[25];
  private final int[] north = new int[25];

  @ParameterizedTest
  @EnumSource(names = {"EARLY", "OF_2006"})
  void awardsAreNeededPaidTheirBidsPricedAndReported(Text text) {
    int runs = 0;
    for (int seed : seeds().toArray()) {
      PaperDay day = clear(new SplittableRandom(seed), text);
      Map<Commitment, Long> paid = day.paid();
      double offered = 0;
      for (Seller seller : sellers) {
        String label = "seed " + seed + ", " + seller.name();

        assertNoSpareMw(seller, label);
        for (int run : Hours.runs(seller.on())) {
          runs++;
          offered += seller.asks(run);
          if (seller.bids()) {
            assertThat(paid(paid, seller, run))
                .as(label)
                .isGreaterThan(seller.asks(run) - 0.005 * Integer.bitCount(run) - 1e-3);
            assertPriced(day, seller, run, label);
          }
        }
      }
      assertThat(Double.valueOf(day.written(PROCUREMENT_DAYS, "offered_cost").get(0)))
          .as("seed %d", seed)
          .isCloseTo(offered, within(0.05));
    }
    assertThat(runs).isGreaterThan(2 * CASES);
  }

  /** In 47 free MW hide an idle hour, and in 337 breaking a tie could leave one. */
  private static IntStream seeds() {
    return IntStream.concat(IntStream.range(FIRST_SEED, FIRST_SEED + CASES), IntStream.of(47, 337));
  }

  private void assertNoSpareMw(Seller seller, String label) {
    assertThat(seller.keepsLimits(seller.on())).as(label).isTrue();
    for (int hour : Hours.list(seller.on())) {
      if (seller.mw()[hour] > seller.least()) {
        assertThat(isMissed(seller, hour, 0.01)).as("%s, hour %d", label, hour).isTrue();
      }
    }
    for (int part : Hours.stretches(seller.on())) {
      if (seller.keepsLimits(seller.on() & ~part)) {
        assertThat(IntStream.of(Hours.list(part)))
            .as(label)
            .anyMatch(hour -> isMissed(seller, hour, seller.mw()[hour]));
      }
    }
  }

  /** A bid was needed unless its limits held it on, and the others on line could have stood in. */
  private void assertPriced(PaperDay day, Seller seller, int run, String label) {
    double price = (double) seller.capacity() / Integer.bitCount(run) + seller.hourly();
    for (int hour : Hours.list(run)) {
      boolean held =
          seller.mw()[hour] == seller.least() && !seller.keepsLimits(seller.on() & ~Hours.of(hour));
      double withOthersInFull =
          lacking(hour, it -> it.equals(seller) || it.mw()[hour] == 0 ? 0 : it.most());
      if (!held || withOthersInFull > lacking(hour, it -> it.mw()[hour]) + 1e-4) {
        assertThat(day.outcome())
            .filteredOn(
                row ->
                    row.table().equals(RPRS_PRICES)
                        && row.hour() == hour
                        && row.text("zone").equals(seller.zone()))
            .singleElement()
            .satisfies(
                row ->
                    assertThat(row.decimal("mcpc").doubleValue())
                        .as("%s, hour %d", label, hour)
                        .isGreaterThan(price - 1e-5));
      }
    }
  }

  private boolean isMissed(Seller seller, int hour, double less) {
    return lacking(hour, it -> it.mw()[hour] - (it.equals(seller) ? less : 0))
        > lacking(hour, it -> it.mw()[hour]) + 1e-4;
  }

  private double lacking(int hour, ToDoubleFunction<Seller> mw) {
    double all = sellers.stream().mapToDouble(mw).sum();
    double own = sellers.stream().filter(it -> it.zone().equals("NORTH")).mapToDouble(mw).sum();
    return Math.max(0, Math.max(system[hour] - all, north[hour] - own));
  }

  private static double paid(Map<Commitment, Long> paid, Seller seller, int run) {
    return paid.entrySet().stream()
            .filter(
                it ->
                    it.getKey().resource().name().equals(seller.name())
                        && Hours.has(run, it.getKey().row().hour()))
            .mapToLong(Map.Entry::getValue)
            .sum()
        / 100.0;
  }

  private PaperDay clear(SplittableRandom random, Text text) {
    PaperDay day =
        new PaperDay()
            .energyPrice("NORTH", 50)
            .energyPrice("SOUTH", 50)
            .row(CapacityTables.SHIFT_FACTORS, "S-N SOUTH - - 0.5")
            .row(CapacityTables.SHIFT_FACTORS, "S-N NORTH - - 0");
    for (int hour = FIRST; hour <= LAST; hour++) {
      system[hour] = random.nextInt(-60, 200);
      north[hour] = random.nextInt(-150, 80);
      // NORTH can import 200.
      day.row(ProcurementTables.ZONE_PLANS, hour + " NORTH 1000 " + (800 - north[hour]))
          .row(
              ProcurementTables.ZONE_PLANS,
              hour + " SOUTH 1000 " + (1200 + north[hour] - system[hour]))
          .row(ProcurementTables.CSC_LIMITS, hour + " S-N 100 0");
    }
    sellers.clear();
    for (int u = 0; u < 5; u++) {
      addSeller(day, u, random, text == Text.OF_2006);
    }
    for (TableRow row : day.clear(text).outcome()) {
      boolean awarded = row.table().equals(RPRS_AWARDS);
      if (awarded || row.table().equals(OOMC_INSTRUCTIONS)) {
        int first = awarded ? row.hour() : row.whole("first_hour");
        int last = awarded ? first : row.whole("last_hour");
        Seller seller = sellers.get(Integer.parseInt(row.text("resource").substring(1)));
        Arrays.fill(seller.mw(), first, last + 1, row.decimal("mw").doubleValue());
      }
    }
    return day;
  }

  /** The early text has no limits, and takes OOMC in a step of its own. */
  private void addSeller(PaperDay day, int number, SplittableRandom random, boolean limited) {
    boolean bids = !limited || random.nextInt(6) > 0;
    int most = bids ? 10 * random.nextInt(2, 11) : 100;
    int capacity = 30 * random.nextInt(4);
    int least =
        !limited
            ? Integer.signum(capacity)
            : bids ? List.of(1, most / 2, most).get(random.nextInt(3)) : most;
    Seller it =
        new Seller(
            (bids ? "U" : "O") + number,
            random.nextBoolean() ? "NORTH" : "SOUTH",
            most,
            least,
            capacity,
            10 * random.nextInt(4),
            limited ? random.nextInt(1, 4) : 1,
            limited ? random.nextInt(1, 3) : 1,
            new double[25]);
    sellers.add(it);
    if (bids) {
      day.bidder(it.name(), it.zone(), most, capacity, it.hourly());
    } else {
      day.nonBidder(it.name(), it.zone());
    }
    if (limited) {
      day.row(
          COMMITMENT_LIMITS,
          "%s - - 7 %d %d %d".formatted(it.name(), it.minUp(), it.minDown(), least));
    }
  }
}
