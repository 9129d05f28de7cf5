package backcast.subjects.participant;

import backcast.model.rules.Parameters;
import backcast.model.rules.Setting;
import backcast.model.rules.Settings;
import backcast.subjects.capacity.Keys;
import backcast.subjects.capacity.Keys.Allocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What totals settled under one set of rules can tell of another.
 *
 * @param obstacle the setting that stands in the way, where they tell nothing
 */
record TotalsBasis(Knowledge knowledge, @Nullable Setting<?> obstacle) {
  /** The best first. */
  enum Knowledge {
    /** The totals are of these very charges. */
    OWN_TOTALS,
    DETERMINED,
    /** The others were short by something between nothing and what the totals say. */
    BOUNDED,
    NOTHING
  }

  /**
   * They change only the under-scheduled charge. Any other setting changes the totals themselves.
   */
  private static final Set<Setting<?>> OF_THE_CHARGE =
      Set.of(
          Keys.POSITION,
          Keys.SNAPSHOTS,
          Keys.ZONAL_SNAPSHOT,
          Keys.MISMATCH,
          Keys.SYSTEM_MISMATCH,
          Keys.SYSTEM_PRICE,
          Keys.ALLOCATION,
          Keys.CHARGE,
          Parameters.SETTING,
          Keys.CAP_MULTIPLE,
          Keys.CHARGE_CAP,
          Keys.FUEL_DOCUMENTS_MULTIPLE);

  static TotalsBasis of(Settings totals, Settings wanted) {
    Function<List<Setting<?>>, Optional<Setting<?>>> differing =
        settings ->
            settings.stream()
                .filter(setting -> !totals.of(setting).equals(wanted.of(setting)))
                .findFirst();
    Optional<Setting<?>> other =
        differing.apply(
            Keys.ALL.stream().filter(setting -> !OF_THE_CHARGE.contains(setting)).toList());
    Allocation allocation = wanted.of(Keys.ALLOCATION);
    if (other.isPresent() || totals.of(Keys.ALLOCATION) == Allocation.NONE) {
      return new TotalsBasis(Knowledge.NOTHING, other.orElse(Keys.ALLOCATION));
    }
    Optional<Setting<?>> charge = differing.apply(ofCharge(wanted));
    if (charge.isEmpty()) {
      return new TotalsBasis(Knowledge.OWN_TOTALS, null);
    }
    return switch (allocation) {
      case LOAD_RATIO_SHARE -> new TotalsBasis(Knowledge.DETERMINED, null);
      case CLEARING_PRICE, CAPPED_AT_COST, COST_SHARE -> {
        Setting<?> larger = canMeasureMore(totals, wanted);
        boolean alike =
            differing
                .apply(allocation == Allocation.COST_SHARE ? ofMeasure(wanted) : ofPrice(wanted))
                .isEmpty();
        yield new TotalsBasis(
            larger != null ? Knowledge.NOTHING : alike ? Knowledge.DETERMINED : Knowledge.BOUNDED,
            larger);
      }
      // What the others pay takes each one's own figures.
      default -> new TotalsBasis(Knowledge.NOTHING, charge.get());
    };
  }

  /** Whether the setting can change what is collected or paid in all, under these rules. */
  static boolean bearsOn(Setting<?> setting, Settings settings) {
    return !OF_THE_CHARGE.contains(setting) || ofCharge(settings).contains(setting);
  }

  private static List<Setting<?>> ofMeasure(Settings settings) {
    return settings.of(Keys.POSITION) == Keys.Position.ZONAL
        ? List.of(Keys.POSITION, Keys.SNAPSHOTS, Keys.ZONAL_SNAPSHOT)
        : List.of(Keys.POSITION, Keys.SNAPSHOTS, Keys.MISMATCH, Keys.SYSTEM_MISMATCH);
  }

  private static List<Setting<?>> ofPrice(Settings settings) {
    List<Setting<?>> all = new ArrayList<>(ofMeasure(settings));
    if (settings.of(Keys.POSITION) == Keys.Position.SYSTEM_WIDE) {
      all.add(Keys.SYSTEM_PRICE);
    }
    return all;
  }

  private static List<Setting<?>> ofCharge(Settings settings) {
    List<Setting<?>> all = new ArrayList<>(List.of(Keys.ALLOCATION));
    switch (settings.of(Keys.ALLOCATION)) {
      case LOAD_RATIO_SHARE, NONE -> {}
      case CLEARING_PRICE -> all.addAll(ofPrice(settings));
      case CAPPED_AT_COST -> {
        all.addAll(ofPrice(settings));
        all.add(Keys.CHARGE_CAP);
      }
      case CAUSED_SHARE -> all.addAll(ofMeasure(settings));
      case COST_SHARE -> {
        all.addAll(ofMeasure(settings));
        all.add(Keys.CAP_MULTIPLE);
      }
      default -> {
        all.addAll(ofPrice(settings));
        all.addAll(List.of(Keys.CHARGE, Parameters.SETTING));
      }
    }
    return all;
  }

  /**
   * The setting under which some QSE could be shorter than the totals measured it, if there is one.
   */
  private static @Nullable Setting<?> canMeasureMore(Settings totals, Settings wanted) {
    boolean zonal = wanted.of(Keys.POSITION) == Keys.Position.ZONAL;
    if (totals.of(Keys.SNAPSHOTS) != wanted.of(Keys.SNAPSHOTS)) {
      return Keys.SNAPSHOTS;
    }
    if (totals.of(Keys.POSITION) == Keys.Position.ZONAL) {
      // Each zone at its worst snapshot is the largest of all measures.
      Keys.ZonalSnapshot counted = totals.of(Keys.ZONAL_SNAPSHOT);
      return counted == Keys.ZonalSnapshot.LARGEST
              || (zonal && counted == wanted.of(Keys.ZONAL_SNAPSHOT))
          ? null
          : Keys.ZONAL_SNAPSHOT;
    }
    if (zonal) {
      return Keys.POSITION;
    }
    if (totals.of(Keys.MISMATCH) == Keys.Mismatch.NETTED
        && wanted.of(Keys.MISMATCH) == Keys.Mismatch.SEPARATE) {
      return Keys.MISMATCH;
    }
    return totals.of(Keys.SYSTEM_MISMATCH) == Keys.SystemMismatch.COINCIDENT
            && wanted.of(Keys.SYSTEM_MISMATCH) != Keys.SystemMismatch.COINCIDENT
        ? Keys.SYSTEM_MISMATCH
        : null;
  }
}
