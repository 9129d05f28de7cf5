package backcast.subjects.ancillary;

import backcast.files.importing.layouts.Layout;
import backcast.files.importing.layouts.LayoutSource;
import backcast.files.text.Header;
import backcast.model.report.Amount;
import backcast.model.rules.Rulebook;
import backcast.model.rules.Setting;
import backcast.model.rules.Settings;
import backcast.model.steps.Question;
import backcast.model.steps.ResultRow;
import backcast.model.subject.Ledger;
import backcast.model.subject.MarketDesign;
import backcast.model.tables.Table;
import backcast.subjects.capacity.CapacitySubject;
import backcast.subjects.capacity.MarketTotals;
import backcast.subjects.services.ServiceSubject;
import backcast.subjects.services.ServiceTables;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The markets for regulation, responsive and non-spinning reserve. */
public final class AncillarySubject extends ServiceSubject implements LayoutSource {
  /** Which MCPC an ancillary service award is paid (6.8.1.1(1)). */
  public enum AncillaryPayment {
    /** The 2006 text. */
    OWN_MARKET,
    /** The early text: the highest of that market and the later ones. */
    HIGHEST_MCPC
  }

  /** How far MW accepted from a link are deducted from its other bids (6.6.3.1(6)). */
  public enum LinkReach {
    OWN_MARKET,
    LATER_MARKETS
  }

  public static final Setting<LinkReach> ANCILLARY_LINKS =
      Setting.choice("ancillary_links", LinkReach.OWN_MARKET);
  public static final Setting<AncillaryPayment> ANCILLARY_PAYMENT =
      Setting.choice("ancillary_payment", AncillaryPayment.OWN_MARKET);
  public static final Setting<Boolean> PRICE_SUBSTITUTION =
      Setting.flag("price_substitution", false);

  public AncillarySubject() {
    super(
        Amount.of("ancillary_net", "Ancillary services, net", Amount.Role.OTHER_BILLED)
            .describing("ancillary services", "Ancillary services are charged by obligation."),
        List.of("payment", "charge", "default_charge"),
        List.of(
            Map.entry("REG_DOWN", "Regulation Down"),
            Map.entry("REG_UP", "Regulation Up"),
            Map.entry("RESPONSIVE", "Responsive Reserve"),
            Map.entry("NON_SPIN", "Non-Spinning Reserve")));
  }

  @Override
  public MarketDesign market() {
    return CapacitySubject.ZONAL;
  }

  @Override
  public List<Table> inputs() {
    return List.of(
        AncillaryTables.ANCILLARY_OBLIGATIONS,
        AncillaryTables.ANCILLARY_BIDS,
        AncillaryTables.ANCILLARY_AWARDS,
        AncillaryTables.ANCILLARY_PRICES,
        AncillaryTables.ANCILLARY_MARKETS,
        AncillaryTables.ANCILLARY_SELF_ARRANGED,
        AncillaryTables.ANCILLARY_DEFAULTS,
        AncillaryTables.ANCILLARY_CALLS);
  }

  @Override
  public List<Table> results() {
    return List.of(
        ServiceTables.SERVICE_HOURLY,
        ServiceTables.SERVICE_MONTHLY,
        AncillaryTables.ANCILLARY_MARKET_HOURLY,
        AncillaryTables.ANCILLARY_AWARD_HOURLY);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(ANCILLARY_PAYMENT, PRICE_SUBSTITUTION, ANCILLARY_LINKS);
  }

  @Override
  public List<Rulebook> rules() {
    return List.of(AncillaryRules.CLEARING, AncillaryRules.PAYMENTS, AncillaryRules.CHARGES);
  }

  @Override
  public List<Function<Header, @Nullable Layout>> layouts() {
    return List.of(AncillaryPrices::match);
  }

  @Override
  public @Nullable String lookAlike(Header header) {
    return AncillaryPrices.lookAlike(header);
  }

  @Override
  public Ledger ledger(Ledger.Outputs outputs) {
    return new AncillaryLedger(outputs);
  }

  @Override
  public List<ResultRow> explain(Question question) {
    if (!MarketTotals.sharesAmongAll(question.market(), question.settings())) {
      return List.of();
    }
    return AncillaryHour.settle(question.market(), question.settings()).stream()
        .filter(hour -> question.isQse() && hour.hour() == question.hour())
        .flatMap(hour -> new AncillarySteps(question, hour).rows().stream())
        .toList();
  }

  @Override
  public List<Amount> unsettled(Settings settings, boolean wholeMarket) {
    return MarketTotals.sharesAmongAll(wholeMarket, settings) ? List.of() : amounts();
  }
}
