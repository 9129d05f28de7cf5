package backcast.subjects.capacity;

import static backcast.subjects.capacity.ClaimTables.COST_CLAIMS;

import backcast.model.Category;
import backcast.model.day.MarketDay;
import backcast.model.rules.Setting;
import backcast.model.rules.Settings;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.ClaimTables.NonfuelBasis;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Protocols 6.8.2.2(5)(b): which parts of a claim need documents. It changes no amount. */
public final class ClaimReview {
  private static final Set<Category> GAS_FIRED =
      EnumSet.of(
          Category.CCGT90,
          Category.CCLE90,
          Category.GSSUP,
          Category.GSREH,
          Category.GSNONR,
          Category.SCGT90,
          Category.SCLE90);

  private final MarketDay market;
  private final CostClaim claim;
  private final TableRow row;
  private final Settings settings;

  public ClaimReview(MarketDay market, CostClaim claim, Settings settings) {
    this.market = market;
    this.claim = claim;
    this.row = claim.row();
    this.settings = settings;
  }

  /** $/MMBtu below which fuel needs no documents. Null for a unit that does not burn gas. */
  public @Nullable BigDecimal fuelLimit() {
    return GAS_FIRED.contains(claim.instruction().resource().category())
        ? settings.of(Keys.FUEL_DOCUMENTS_MULTIPLE).multiply(FuelIndex.price(market, settings))
        : null;
  }

  public boolean fuelNeedsDocuments() {
    if (!claim.hasFuel() || !row.has("fuel_price")) {
      return false;
    }
    BigDecimal limit = fuelLimit();
    return limit == null || row.decimal("fuel_price").compareTo(limit) >= 0;
  }

  /** Item (ii)(A): a documented start-up cost above the generic one, or where there is none. */
  public boolean startupNeedsDocuments() {
    BigDecimal generic = claim.genericNonfuelStartup();
    return claim.nonfuelBasis() == NonfuelBasis.DOCUMENTED
        && claim
                .exact(CostClaim.Item.NONFUEL_STARTUP)
                .compareTo(generic == null ? BigDecimal.ZERO : generic)
            > 0;
  }

  /** Maintenance and outage delay always need them. */
  public boolean nonfuelNeedsDocuments() {
    return startupNeedsDocuments()
        || claim.cents(CostClaim.Item.MAINTENANCE) != 0
        || claim.cents(CostClaim.Item.OUTAGE_DELAY) != 0;
  }

  /** Warns of fuel that needs documents, and of each figure that was not taken as claimed. */
  public void warn() {
    if (fuelNeedsDocuments()) {
      BigDecimal limit = fuelLimit();
      warn(
          "fuel needs documents",
          "needs documents for its fuel at $"
              + Setting.text(row.decimal("fuel_price"))
              + "/MMBtu: "
              + (limit == null
                  ? "only gas-fired units are excused"
                  : "that is not under $"
                      + Setting.text(limit)
                      + ", "
                      + Setting.text(settings.of(Keys.FUEL_DOCUMENTS_MULTIPLE))
                      + " times the FIP"));
    }
    if (claims("shutdown_mmbtu") && claim.stayedOn()) {
      warn(
          "no shutdown",
          "claims a shutdown, but the meter shows that the unit stayed on; the item counts as claimed");
    }
    TableRow choice = claim.genericChoice();
    if (claim.instruction().wasOnline()) {
      if (claims("startup_mmbtu")
          || claims("nonfuel_startup")
          || claim.requestedBasis() == NonfuelBasis.GENERIC) {
        warn("no start-up", "claims a start-up, which is left out: the unit was already on line");
      }
    } else if (choice != null && claim.requestedBasis() == NonfuelBasis.DOCUMENTED) {
      warn(
          "bound to generic",
          "gets the generic non-fuel start-up cost, not its documented one: the claim for "
              + choice.date("instruction_day")
              + " chose generic for the rest of the year");
    } else if (claim.requestedBasis() == NonfuelBasis.GENERIC && claims("nonfuel_startup")) {
      warn("generic and documented", "chooses GENERIC, so its nonfuel_startup is left out");
    }
  }

  private boolean claims(String column) {
    return row.has(column) && row.decimal(column).signum() > 0;
  }

  private void warn(String kind, String cause) {
    market.warn(COST_CLAIMS, kind, row.keyText() + " " + cause + row.origin());
  }
}
