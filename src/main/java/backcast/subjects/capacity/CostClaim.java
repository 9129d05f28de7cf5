package backcast.subjects.capacity;

import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.subjects.capacity.ClaimTables.COST_CLAIMS;
import static java.math.BigDecimal.ZERO;

import backcast.model.Cents;
import backcast.model.day.MarketDay;
import backcast.model.day.Resource;
import backcast.model.rules.Settings;
import backcast.model.tables.Series;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.ClaimTables.NonfuelBasis;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Protocols 6.8.2.2(5)(b): the verifiable cost of a commitment, item by item. */
public final class CostClaim {
  /** Item (v): a shutdown may not exceed three hours. */
  public static final int SHUTDOWN_INTERVALS = 12;

  /** Items (i) to (vi). */
  public enum Item {
    STARTUP_FUEL,
    NONFUEL_STARTUP,
    LOW_LIMIT_FUEL,
    MAINTENANCE,
    SHUTDOWN,
    OUTAGE_DELAY
  }

  private final MarketDay market;
  private final Deployments deployments;
  private final Commitment instruction;
  private final Resource resource;
  private final TableRow row;
  private final Settings settings;
  private final @Nullable TableRow genericChoice;

  CostClaim(DaySettlement day, Commitment instruction, TableRow row, Settings settings) {
    this.market = day.market();
    this.deployments = day.deployments();
    this.instruction = instruction;
    this.resource = instruction.resource();
    this.row = row;
    this.settings = settings;
    this.genericChoice = CostClaims.earlierGenericChoice(market, row);
  }

  public TableRow row() {
    return row;
  }

  public Commitment instruction() {
    return instruction;
  }

  /** The sum of the items, in cents. */
  public long verifiedCost() {
    return Cents.sum(Arrays.stream(Item.values()).mapToLong(this::cents).toArray());
  }

  /** Each item is rounded, like a line of an invoice. */
  public long cents(Item item) {
    return Cents.round(exact(item));
  }

  /** In dollars. A unit that was already on line has no start-up to claim. */
  public BigDecimal exact(Item item) {
    return switch (item) {
      case STARTUP_FUEL -> instruction.wasOnline() ? ZERO : fuel(claimed("startup_mmbtu"));
      case NONFUEL_STARTUP -> nonfuelStartup();
      case LOW_LIMIT_FUEL -> fuel(claimed("heat_rate").multiply(lowLimitMwh()));
      case MAINTENANCE -> claimed("maintenance_per_mwh").multiply(lowLimitMwh());
      case SHUTDOWN -> fuel(claimed("shutdown_mmbtu")).subtract(shutdownRevenue());
      case OUTAGE_DELAY -> claimed("outage_delay");
    };
  }

  /** Whether any item that counts is fuel. */
  public boolean hasFuel() {
    return (!instruction.wasOnline() && claimed("startup_mmbtu").signum() > 0)
        || claimed("heat_rate").signum() > 0
        || claimed("shutdown_mmbtu").signum() > 0;
  }

  /** The low limit over the instructed hours. */
  public BigDecimal lowLimitMwh() {
    LowLimits limits = new LowLimits(market, resource);
    return instruction.hours().stream()
        .map(hour -> limits.mw(hour.hour()))
        .reduce(ZERO, BigDecimal::add);
  }

  /** What the row asks for; null when it claims no non-fuel start-up cost. */
  public @Nullable NonfuelBasis requestedBasis() {
    if (row.has("nonfuel_basis")) {
      return NonfuelBasis.valueOf(row.text("nonfuel_basis"));
    }
    return row.has("nonfuel_startup") ? NonfuelBasis.DOCUMENTED : null;
  }

  /** Item (ii)(B): the earlier claim, if any, that binds the resource to the generic cost. */
  public @Nullable TableRow genericChoice() {
    return genericChoice;
  }

  /** What applies; null when no non-fuel start-up cost counts. */
  public @Nullable NonfuelBasis nonfuelBasis() {
    NonfuelBasis requested = instruction.wasOnline() ? null : requestedBasis();
    return requested != null && genericChoice != null ? NonfuelBasis.GENERIC : requested;
  }

  /** RCNFSC: the fixed dollars of the generic start-up cost. Null where the category has none. */
  public @Nullable BigDecimal genericNonfuelStartup() {
    GenericCost cost =
        settings.of(Keys.GENERIC_COSTS).listed(resource.category(), GenericCost.Kind.STARTUP);
    return cost == null ? null : cost.dollars();
  }

  private BigDecimal nonfuelStartup() {
    NonfuelBasis basis = nonfuelBasis();
    if (basis == null) {
      return ZERO;
    }
    if (basis == NonfuelBasis.DOCUMENTED) {
      return needed("nonfuel_startup", "its nonfuel_basis is DOCUMENTED");
    }
    BigDecimal generic = genericNonfuelStartup();
    // Asking for a cost that the table lacks reports how to supply it.
    return generic != null
        ? generic
        : GenericCosts.amount(market, resource, GenericCost.Kind.STARTUP, settings);
  }

  /** As given, or {@code Σ MCPE × MR} over the shutdown intervals. */
  public BigDecimal shutdownRevenue() {
    if (row.has("shutdown_revenue")) {
      return row.decimal("shutdown_revenue");
    }
    return shutdownIntervals().stream().map(this::shutdownRevenue).reduce(ZERO, BigDecimal::add);
  }

  /** {@code MCPE × MR}. */
  public BigDecimal shutdownRevenue(int interval) {
    return market.mcpe(resource.zone(), interval).multiply(market.generation(resource, interval));
  }

  /**
   * From the end of the instruction until the meter reads zero or the unit is deployed again, for
   * three hours at most. Empty where no shutdown fuel is claimed.
   */
  public List<Integer> shutdownIntervals() {
    List<Integer> intervals = new ArrayList<>();
    if (claimed("shutdown_mmbtu").signum() == 0) {
      return intervals;
    }
    Series meter = market.tables().find(METERED_GENERATION, resource.name());
    for (int j = instruction.lastInterval() + 1; intervals.size() < SHUTDOWN_INTERVALS; j++) {
      if (j > market.day().intervals()) {
        refuse("shutdown past midnight", "needs shutdown_revenue: its shutdown passes midnight");
        break;
      }
      if (deployments.isDeployed(resource, j)) {
        break;
      }
      if (meter == null || !meter.has(j)) {
        refuse(
            "shutdown not metered",
            "claims shutdown fuel, but metered_generation has no value for "
                + market.intervalText(j)
                + "; give values until the unit reads zero, or give shutdown_revenue");
        break;
      }
      if (meter.at(j) <= 0) {
        break;
      }
      intervals.add(j);
    }
    return intervals;
  }

  /** Whether the unit is still generating when it is next deployed, or after the three hours. */
  public boolean stayedOn() {
    int first = instruction.lastInterval() + 1;
    for (int j = first;
        j <= market.day().intervals() && market.generation(resource, j).signum() > 0;
        j++) {
      if (j == first + SHUTDOWN_INTERVALS || deployments.isDeployed(resource, j)) {
        return true;
      }
    }
    return false;
  }

  private BigDecimal fuel(BigDecimal mmbtu) {
    return mmbtu.signum() == 0 ? ZERO : mmbtu.multiply(needed("fuel_price", "it claims fuel"));
  }

  /** An empty item is not claimed. */
  private BigDecimal claimed(String column) {
    return row.has(column) ? row.decimal(column) : ZERO;
  }

  private BigDecimal needed(String column, String reason) {
    if (!row.has(column)) {
      refuse("no " + column, "needs " + column + ", because " + reason);
    }
    return claimed(column);
  }

  private void refuse(String kind, String cause) {
    market.error(COST_CLAIMS, kind, row.keyText() + " " + cause + row.origin());
  }
}
