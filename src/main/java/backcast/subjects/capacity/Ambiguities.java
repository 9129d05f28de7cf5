package backcast.subjects.capacity;

import backcast.model.rules.Ambiguity;
import backcast.model.rules.Combinations;
import backcast.model.rules.Setting;
import backcast.model.rules.Settings;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The RPRS and OOMC rules that can be read more than one way. They fall into groups, each of which
 * reaches the charges only through a few figures, so a reading that moves none of those on a day
 * need not be settled.
 */
record Ambiguities(DaySettlement day) {
  private static final List<Ambiguity> POSITIONS =
      List.of(
          new Ambiguity(Keys.ZONAL_SNAPSHOT, "which snapshot counts for a zonal position"),
          new Ambiguity(Keys.MISMATCH, "whether a long position offsets mismatched trades"),
          new Ambiguity(Keys.SYSTEM_MISMATCH, "how the zones' mismatches add up"),
          new Ambiguity(Keys.SYSTEM_PRICE, "which zone's price a system-wide position pays"));
  private static final List<Ambiguity> PAYMENTS =
      List.of(
          new Ambiguity(Keys.STARTUP_FLOOR, "whether a start-up payment can be negative"),
          new Ambiguity(Keys.OOMC_FLOOR, "whether an hour's OOMC payment can be negative"),
          new Ambiguity(Keys.NEGATIVE_GENERATION, "whether negative metered generation counts"),
          new Ambiguity(Keys.CLAWBACK_LOSSES, "whether losses offset the profit clawed back"),
          new Ambiguity(Keys.LOCAL_PAYMENT, "what RPRS for local congestion is paid"));
  private static final List<Ambiguity> CAP =
      List.of(new Ambiguity(Keys.CHARGE_CAP, "which RPRS payments cap the charges"));
  private static final List<Ambiguity> CONGESTION =
      List.of(
          new Ambiguity(Keys.CSC_FLOW, "whether a CSC's peak or average flow is charged"),
          new Ambiguity(Keys.CSC_COUNTERFLOW, "whether counterflow on a CSC earns a credit"),
          new Ambiguity(Keys.CONGESTION_RIGHTS, "whether congestion rights offset a CSC charge"));

  static final List<Ambiguity> ALL =
      Stream.of(POSITIONS, PAYMENTS, CAP, CONGESTION).flatMap(List::stream).toList();

  List<Setting<?>> atStake(Settings settings) {
    List<Setting<?>> found = new ArrayList<>();
    found.addAll(affecting(POSITIONS, settings, this::positions));
    found.addAll(affecting(PAYMENTS, settings, this::payments));
    found.addAll(affecting(CONGESTION, settings, this::congestion));
    if (settings.of(Keys.ALLOCATION) == Keys.Allocation.CAPPED_AT_COST
        && day.deployments().commitments().stream()
            .anyMatch(
                run -> run.service() == Deployment.Service.RPRS && run.hours().get(0).isLocal())) {
      found.add(Keys.CHARGE_CAP);
    }
    return found;
  }

  private static List<Setting<?>> affecting(
      List<Ambiguity> group, Settings settings, Function<Settings, Object> figures) {
    return new Combinations(group.stream().<Setting<?>>map(Ambiguity::setting).toList())
        .affecting(settings, figures);
  }

  private Object positions(Settings settings) {
    Keys.Allocation allocation = settings.of(Keys.ALLOCATION);
    boolean byMw =
        switch (allocation) {
          case COST_SHARE, CAUSED_SHARE, FORMULA -> true;
          case CLEARING_PRICE, CAPPED_AT_COST, LOAD_RATIO_SHARE, NONE -> false;
        };
    boolean byPrice =
        switch (allocation) {
          case CLEARING_PRICE, CAPPED_AT_COST, FORMULA -> true;
          case COST_SHARE, CAUSED_SHARE, LOAD_RATIO_SHARE, NONE -> false;
        };
    List<LongBuffer> figures = new ArrayList<>();
    for (int hour : hours()) {
      UnderScheduledCharge charge =
          new UnderScheduledCharge(day.hour(hour), new Payments(List.of()), settings);
      figures.add(LongBuffer.wrap(byMw ? charge.shortMw() : new long[0]));
      figures.add(LongBuffer.wrap(byPrice ? charge.atClearingPrice() : new long[0]));
    }
    return figures;
  }

  private Object payments(Settings settings) {
    return day.payments(settings).stream()
        .flatMap(hour -> hour.all().stream())
        .map(Payments.Payment::amount)
        .toList();
  }

  private Object congestion(Settings settings) {
    return hours().stream()
        .map(hour -> LongBuffer.wrap(day.hour(hour).congestion().charges(settings)))
        .toList();
  }

  private List<Integer> hours() {
    return IntStream.rangeClosed(1, day.market().day().hours()).boxed().toList();
  }
}
