package backcast.subjects.ancillary;

import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_MARKET_HOURLY;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_PRICES;
import static java.util.Objects.requireNonNull;

import backcast.model.steps.InputRow;
import backcast.model.steps.Quantity;
import backcast.model.steps.Question;
import backcast.model.steps.ResultRow;
import backcast.model.steps.Step;
import backcast.model.steps.Words;
import backcast.model.steps.Working;
import backcast.model.tables.DayTables;
import backcast.model.tables.TableRow;
import backcast.subjects.services.Shares;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One market's row of {@code ancillary_market_hourly}: what it bought, and at what price. */
record AuctionSteps(Question question, AncillaryHour hour, ServiceAuction auction) {

  static Quantity price(long micros) {
    return Quantity.micros(micros, "$/MW");
  }

  ResultRow row() {
    List<Step> steps = new ArrayList<>();
    Long required = auction.required();
    if (required != null) {
      steps.add(required(required));
    }
    steps.add(awarded());
    steps.add(called());
    if (required != null) {
      steps.add(
          Step.column("uncovered_mw", Quantity.mw(requireNonNull(auction.uncovered())))
              .is(
                  "max(0, required_mw - awarded_mw - called_mw)",
                  "max(0, %s - %s - %s)",
                  Quantity.mw(required),
                  Quantity.mw(auction.awarded()),
                  Quantity.mw(auction.called())));
    }
    Price mcpc = hour.pricing().mcpc(auction);
    if (mcpc != null) {
      steps.add(mcpc(mcpc));
    }
    if (!auction.awards().isEmpty()) {
      steps.add(paid());
    }
    return ResultRow.of(
        ANCILLARY_MARKET_HOURLY, steps, "market", auction.market(), "service", hour.serviceName());
  }

  private Step required(long mw) {
    Step step = Step.column("required_mw", Quantity.mw(mw));
    TableRow listing = auction.listing();
    if (listing == null) {
      return step.by(AncillaryRules.REQUIRED)
          .is(
              "max(0, all obligations - all self-arranged)",
              "max(0, %s - %s)",
              Quantity.mw(hour.obligations().plan()),
              Quantity.mw(hour.obligations().selfArranged()));
    }
    step.reading(new InputRow(listing));
    if (auction.hasSelfArranged()) {
      Working arranged = Working.of("QSE", "self-arranged MW");
      auction.selfArranged().forEach((qse, own) -> arranged.add(qse, Quantity.mw(own)));
      return step.by(AncillaryRules.ADDITIONAL_ARRANGED)
          .is(
              "max(0, MW added - all self-arranged)",
              "max(0, %s - %s)",
              Quantity.mw(auction.added()),
              Quantity.mw(Shares.sum(auction.selfArranged())))
          .showing(arranged);
    }
    if (listing.has("mw")) {
      return step;
    }
    Working grid = Working.of("QSE", "defaulted MW");
    auction.defaults().forEach((qse, defaulted) -> grid.add(qse, Quantity.mw(defaulted)));
    return step.is("sum of ancillary_defaults").showing(grid);
  }

  private Step awarded() {
    Step step = Step.column("awarded_mw", Quantity.mw(auction.awarded()));
    BidStack stack = auction.stack();
    if (stack == null) {
      Working grid = Working.of("QSE", "MW");
      auction.awards().forEach((qse, mw) -> grid.add(qse, Quantity.mw(mw)));
      return step.is("sum of ancillary_awards").showing(grid);
    }
    List<BidStack.Block> shown = ofInterest(stack);
    if (shown.size() < stack.blocks().size()) {
      step.note(
          "Not shown: "
              + Words.count(stack.blocks().size() - shown.size(), "more bid")
              + " of other QSEs, not taken.");
    }
    return bids(step, shown)
        .is("bids taken cheapest first, up to required_mw; those tied at the margin share by MW");
  }

  /** The bids up to the marginal price, the next one after them, and all of the QSE's own. */
  private List<BidStack.Block> ofInterest(BidStack stack) {
    Bid marginal = stack.marginal();
    List<BidStack.Block> shown = new ArrayList<>();
    boolean cut = false;
    for (BidStack.Block block : stack.blocks()) {
      if (!cut || block.bid().qse().equals(question.name())) {
        shown.add(block);
      }
      cut = marginal == null || block.bid().price() > marginal.price();
    }
    return shown;
  }

  /** Shows what became of some bids. */
  Step bids(Step step, List<BidStack.Block> blocks) {
    Working grid =
        Working.of("QSE", "bid", "price $/MW", "offered MW", "available MW", "accepted MW");
    for (BidStack.Block block : blocks) {
      Bid bid = block.bid();
      grid.add(
          bid.qse(),
          bid.name(),
          price(bid.price()),
          Quantity.mw(bid.mw()),
          Quantity.mw(block.available()),
          Quantity.mw(block.accepted()));
    }
    if (blocks.stream().anyMatch(block -> block.available() < block.bid().mw())) {
      step.note("Less is available than offered where an earlier auction took linked capacity.")
          .assuming(
              question.settings().of(AncillarySubject.ANCILLARY_LINKS)
                      == AncillarySubject.LinkReach.OWN_MARKET
                  ? AncillaryRules.LINKS
                  : AncillaryRules.CARRIED_LINKS);
    }
    return step.by(AncillaryRules.CHEAPEST_FIRST).showing(grid);
  }

  private Step called() {
    Step step = Step.column("called_mw", Quantity.mw(auction.called()));
    auction.calls().values().forEach(call -> step.reading(new InputRow(call)));
    return step;
  }

  private Step mcpc(Price mcpc) {
    Step step = Step.column("mcpc", price(mcpc.mcpc()));
    List<Step> prices = new ArrayList<>();
    for (ServiceAuction other :
        Stream.concat(Stream.of(auction), hour.pricing().substitutes(auction).stream()).toList()) {
      Price own = hour.pricing().own(other);
      if (own != null) {
        prices.add(source(Step.of(other.service() + " price", price(own.mcpc())), own));
      }
    }
    if (prices.size() == 1) {
      return source(step, mcpc);
    }
    return step.is(
            "the highest of its own price and those of lesser services", "max(%s)", list(prices))
        .by(AncillaryRules.SUBSTITUTION)
        .note("The rule is " + question.setting(AncillarySubject.PRICE_SUBSTITUTION) + ".")
        .from(prices);
  }

  private Step source(Step step, Price price) {
    DayTables today = question.market().tables();
    if (price.source() != Price.Source.PREVIOUS_DAY) {
      return stated(step, price.from(), today);
    }
    DayTables before = today.dayBefore();
    String name = "DA price in hour " + price.from().hour() + " of " + before.day();
    return step.by(AncillaryRules.DAY_BEFORE)
        .note("No bid was accepted and no price is given, so that of the day before stands in.")
        .assuming(AncillaryRules.SAME_TIME)
        .from(stated(Step.of(name, price(price.mcpc())), price.from(), before));
  }

  private static Step stated(Step step, ServiceAuction from, DayTables tables) {
    BidStack stack = from.stack();
    Bid marginal = stack == null ? null : stack.marginal();
    if (marginal != null) {
      return step.is("the dearest bid accepted")
          .by(AncillaryRules.MCPC)
          .reading(new InputRow(marginal.row()));
    }
    return step.reading(
        InputRow.inHour(
            ANCILLARY_PRICES,
            tables.day(),
            tables.find(ANCILLARY_PRICES, from.market(), from.service().name()),
            from.hour()));
  }

  private Step paid() {
    Step step =
        Step.column("paid_price", price(hour.pricing().paid(auction)))
            .note("The rule is " + question.setting(AncillarySubject.ANCILLARY_PAYMENT) + ".");
    if (auction.isForDefault()) {
      step.assuming(AncillaryRules.DEFAULT_PRICE);
    }
    if (question.settings().of(AncillarySubject.ANCILLARY_PAYMENT)
        == AncillarySubject.AncillaryPayment.OWN_MARKET) {
      return step.is("mcpc").by(AncillaryRules.OWN_MARKET);
    }
    List<Step> prices = new ArrayList<>();
    for (ServiceAuction each :
        Stream.concat(Stream.of(auction), hour.pricing().later(auction).stream()).toList()) {
      Price mcpc = hour.pricing().mcpc(each);
      if (mcpc != null) {
        prices.add(Step.of("mcpc of market " + each.market(), price(mcpc.mcpc())));
      }
    }
    return step.is(
            "the highest mcpc of this market and later ones not held for a default",
            "max(%s)",
            list(prices))
        .by(AncillaryRules.HIGHEST_MCPC)
        .from(prices);
  }

  private static String list(List<Step> prices) {
    return String.join(", ", prices.stream().map(step -> step.figure().operand()).toList());
  }
}
