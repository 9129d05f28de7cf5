package backcast.subjects.capacity;

import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;

import backcast.model.Names;
import backcast.model.OperatingDay;
import backcast.model.day.MarketDay;
import backcast.model.day.Resource;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.Deployment.Service;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A day's awards and instructions, checked and grouped into commitments. */
public final class Deployments {
  private final MarketDay market;
  private final Map<String, TreeMap<Integer, Deployment>> byResource = new TreeMap<>(Names.ORDER);
  private final Map<String, BitSet> deployedIntervals = new HashMap<>();
  private final BitSet hours = new BitSet();
  private final List<Commitment> commitments = new ArrayList<>();

  Deployments(MarketDay market) {
    this.market = market;
    for (TableRow award : market.tables().rows(RPRS_AWARDS)) {
      add(Service.RPRS, award.hour(), award);
    }
    for (TableRow instruction : market.tables().rows(OOMC_INSTRUCTIONS)) {
      int first = instruction.whole("first_hour");
      int last = instruction.whole("last_hour");
      for (int hour = first; hour <= last; hour++) {
        add(Service.OOMC, hour, instruction);
      }
    }
    for (TableRow order : market.tables().rows(Table.Trait.DISPATCH)) {
      // 6.8.2.2(3) counts only resource-specific deployments.
      if (!isZonal(order)) {
        intervals(order.text("resource")).set(order.interval());
      }
    }
    byResource.values().forEach(deployed -> group(deployed.values()));
  }

  /** Whether a dispatch row is a unit's part of an instruction to its zone. */
  public static boolean isZonal(TableRow order) {
    return order.table().has("zonal") && order.has("zonal") && order.flag("zonal");
  }

  /** By resource name, then time. */
  public List<Commitment> commitments() {
    return commitments;
  }

  /** The instruction or run that holds the resource in the hour. */
  public Optional<Commitment> covering(String resource, int hour) {
    Deployment deployed = byResource.getOrDefault(resource, new TreeMap<>()).get(hour);
    return deployed == null
        ? Optional.empty()
        : commitments.stream().filter(each -> each.hours().contains(deployed)).findFirst();
  }

  boolean hasAny(int hour) {
    return hours.get(hour);
  }

  /** Whether an OOMC instruction, RPRS award or OOME instruction of its own covers the interval. */
  public boolean isDeployed(Resource resource, int interval) {
    return intervals(resource.name()).get(interval);
  }

  private BitSet intervals(String resource) {
    return deployedIntervals.computeIfAbsent(resource, absent -> new BitSet());
  }

  private void add(Service service, int hour, TableRow row) {
    hours.set(hour);
    String name = row.text("resource");
    Resource resource = market.resource(name);
    BitSet intervals = intervals(name);
    if (intervals.get(OperatingDay.firstInterval(hour))) {
      market.error(
          row.table(),
          "overlap",
          name + " has two awards or instructions for " + market.hourText(hour) + row.origin());
    } else if (resource != null) {
      byResource
          .computeIfAbsent(name, absent -> new TreeMap<>())
          .put(hour, Deployment.of(service, resource, hour, row));
    }
    intervals.set(OperatingDay.firstInterval(hour), OperatingDay.lastInterval(hour) + 1);
  }

  private void group(Iterable<Deployment> inTimeOrder) {
    List<Deployment> current = new ArrayList<>();
    for (Deployment next : inTimeOrder) {
      if (current.isEmpty() || !continues(current.get(current.size() - 1), next)) {
        current = new ArrayList<>();
        commitments.add(new Commitment(current));
      }
      current.add(next);
    }
  }

  /** An RPRS run is unbroken hours that are all LOCAL or all not, whatever their markets. */
  private static boolean continues(Deployment last, Deployment next) {
    if (last.service() != next.service() || next.hour() != last.hour() + 1) {
      return false;
    }
    return next.service() == Service.OOMC
        ? last.row().equals(next.row())
        : last.isLocal() == next.isLocal();
  }
}
