package backcast.subjects.ancillary;

import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_AWARDS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_AWARD_HOURLY;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_DEFAULTS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_OBLIGATIONS;
import static backcast.subjects.ancillary.AuctionSteps.price;
import static java.util.Objects.requireNonNull;

import backcast.model.report.Wording;
import backcast.model.steps.InputRow;
import backcast.model.steps.Quantity;
import backcast.model.steps.Question;
import backcast.model.steps.ResultRow;
import backcast.model.steps.SplitStep;
import backcast.model.steps.Step;
import backcast.model.steps.Working;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.ancillary.AncillaryHour.CostPool;
import backcast.subjects.ancillary.AncillaryHour.Lot;
import backcast.subjects.ancillary.AncillaryHour.Purchase;
import backcast.subjects.services.Accounts.Account;
import backcast.subjects.services.ServiceSteps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One QSE's rows for one ancillary service: its markets, what it sold, and what it is charged. */
record AncillarySteps(Question question, AncillaryHour hour) {

  /** Empty for a QSE with no part in the service in this hour. */
  List<ResultRow> rows() {
    if (!hour.accounts().all().containsKey(qse())
        && !hour.obligations().qses().contains(qse())
        && hour.auctions().stream().allMatch(auction -> ownBids(auction).isEmpty())) {
      return List.of();
    }
    List<ResultRow> rows = new ArrayList<>();
    hour.auctions().forEach(auction -> rows.add(new AuctionSteps(question, hour, auction).row()));
    List<Purchase> sales =
        hour.purchases().stream().filter(each -> each.qse().equals(qse())).toList();
    sales.forEach(sale -> rows.add(sale(sale)));
    Account account = hour.accounts().of(qse());
    rows.add(
        ServiceSteps.account(
            question,
            hour,
            List.of(
                Step.column("provided_mwh", Quantity.mwh(account.provided()))
                    .is(
                        "its MW awarded and called in each market, for one hour",
                        "%s",
                        Quantity.sum(sales.stream().map(sale -> Quantity.mw(sale.mw())).toList())),
                weight(),
                Step.column("payment", Quantity.cents(account.payment()))
                    .is(
                        "its award and call payments in each market",
                        "%s",
                        Quantity.sum(
                            sales.stream().map(sale -> Quantity.cents(sale.payment())).toList())),
                charge(account),
                defaultCharge(account))));
    return rows;
  }

  private String qse() {
    return question.name();
  }

  private List<BidStack.Block> ownBids(ServiceAuction auction) {
    BidStack stack = auction.stack();
    return stack == null
        ? List.of()
        : stack.blocks().stream().filter(block -> block.bid().qse().equals(qse())).toList();
  }

  private ResultRow sale(Purchase sale) {
    ServiceAuction auction = sale.auction();
    List<Step> steps = new ArrayList<>();
    Lot award = sale.award();
    if (award != null) {
      steps.add(awarded(auction, award));
      steps.add(
          payment("award_payment", "awarded_mw x paid_price", award).by(AncillaryRules.AWARD));
    }
    Lot call = sale.call();
    if (call != null) {
      TableRow row = requireNonNull(auction.calls().get(qse()));
      steps.add(Step.column("called_mw", Quantity.mw(call.mw())).reading(new InputRow(row)));
      steps.add(callPrice(auction, call, row));
      steps.add(payment("call_payment", "called_mw x call_price", call).by(AncillaryRules.CALL));
    }
    return ResultRow.of(
        ANCILLARY_AWARD_HOURLY,
        steps,
        "market",
        auction.market(),
        "service",
        hour.serviceName(),
        "qse",
        qse());
  }

  private static Step payment(String column, String product, Lot lot) {
    return Step.column(column, Quantity.cents(lot.payment()))
        .is(
            "-round(" + product + ")",
            "-round(%s x %s)",
            Quantity.mw(lot.mw()),
            price(lot.price()));
  }

  private Step awarded(ServiceAuction auction, Lot award) {
    Step step = Step.column("awarded_mw", Quantity.mw(award.mw()));
    List<BidStack.Block> bids = ownBids(auction);
    if (bids.isEmpty()) {
      return step.reading(input(ANCILLARY_AWARDS, auction.market(), hour.serviceName(), qse()));
    }
    bids.forEach(block -> step.reading(new InputRow(block.bid().row())));
    return new AuctionSteps(question, hour, auction)
        .bids(step, bids)
        .is("sum of the MW accepted from its bids");
  }

  private Step callPrice(ServiceAuction auction, Lot call, TableRow row) {
    Step step = Step.column("call_price", price(call.price()));
    BidStack stack = auction.stack();
    Bid marginal = stack == null ? null : stack.marginalForCalls();
    if (stack == null || marginal == null) {
      return row.has("price")
          ? step.note("As the call gives it: no bid was accepted to set the 80% price.")
          : step.by(AncillaryRules.CALL_ALONE)
              .note("Nothing was bought, so the market's own MCPC stands in for the 80% price.");
    }
    Step bought =
        Step.of("80% of the purchase", Quantity.of(stack.callPricingMw(), "MW"))
            .is(
                BidStack.CALL_SHARE + " x the market's awarded_mw",
                "%s x %s",
                BidStack.CALL_SHARE,
                Quantity.mw(stack.accepted()));
    return step.is("the dearest bid needed to reach 80% of the purchase")
        .by(AncillaryRules.CALL)
        .reading(new InputRow(marginal.row()))
        .from(bought);
  }

  private Step weight() {
    Obligations obligations = hour.obligations();
    Step step =
        Step.column("weight_mwh", Quantity.mwh(hour.weight(qse())))
            .reading(input(ANCILLARY_OBLIGATIONS, hour.serviceName(), qse()));
    if (!obligations.qses().contains(qse())) {
      return step.note("It has no obligation in this hour.");
    }
    step.by(AncillaryRules.BY_OBLIGATION);
    return obligations.isWhollySelfArranged()
        ? step.is("obligation_mw")
            .note(
                "Every QSE arranged all of its own, so whatever was still bought is shared by obligation.")
        : step.is(
            "max(0, obligation_mw - self_arranged_mw)",
            "max(0, %s - %s)",
            Quantity.mw(obligations.obligation(qse())),
            Quantity.mw(obligations.selfArranged(qse())));
  }

  private Step charge(Account account) {
    Step step = Step.column("charge", Quantity.cents(account.charge()));
    if (!hour.obligations().qses().contains(qse())) {
      return step;
    }
    List<CostPool> pools = hour.pools();
    if (pools.size() == 1) {
      return share(step, pools.get(0));
    }
    List<Step> parts = new ArrayList<>();
    for (CostPool pool : pools) {
      long cents = pool.charges().getOrDefault(qse(), 0L);
      parts.add(share(Step.of("for " + names(pool), Quantity.cents(cents)), pool));
    }
    return step.is("its share of each market not held for a default", "%s", Step.sum(parts))
        .from(parts);
  }

  private static String names(CostPool pool) {
    return (pool.markets().size() == 1 ? "market " : "markets ")
        + Wording.all(pool.markets().stream().map(ServiceAuction::market).toList());
  }

  private Step share(Step step, CostPool pool) {
    ServiceAuction first = pool.markets().get(0);
    step.by(first.isDayAhead() ? AncillaryRules.BY_OBLIGATION : AncillaryRules.ADDITIONAL)
        .from(cost(pool.cost(), pool.markets()).is("-(payments in " + names(pool) + ")"));
    if (!first.isDayAhead()) {
      step.from(laterWeight(first));
    }
    return split(pool.cost(), pool.weights()).explain(step, "cost", "weight");
  }

  private Step laterWeight(ServiceAuction auction) {
    Step step = Step.of("weight", Quantity.mw(auction.weights().getOrDefault(qse(), 0L)));
    if (!auction.hasSelfArranged()) {
      return step.is("obligation_mw").note("What was self-arranged day-ahead does not lower it.");
    }
    Obligations parts = auction.parts();
    Step part =
        Step.of("its part", Quantity.mw(parts.obligation(qse())))
            .by(AncillaryRules.ADDITIONAL)
            .is("split(MW added, obligation_mw)")
            .note(
                "The market added "
                    + Quantity.mw(auction.added()).withUnit()
                    + ". It owes "
                    + Quantity.mw(hour.obligations().obligation(qse())).withUnit()
                    + " of the day-ahead "
                    + Quantity.mw(hour.obligations().plan()).withUnit()
                    + ".");
    step.by(AncillaryRules.ADDITIONAL_ARRANGED)
        .reading(
            input(
                AncillaryTables.ANCILLARY_SELF_ARRANGED,
                auction.market(),
                hour.serviceName(),
                qse()))
        .from(part);
    return parts.isWhollySelfArranged()
        ? step.is("its part").note("Every QSE arranged all of its own part.")
        : step.is(
            "max(0, its part - self-arranged)",
            "max(0, %s - %s)",
            part.figure(),
            Quantity.mw(parts.selfArranged(qse())));
  }

  private Step defaultCharge(Account account) {
    List<Step> parts = new ArrayList<>();
    for (ServiceAuction auction : hour.auctions()) {
      Long charge = hour.defaultCharges(auction).get(qse());
      if (charge != null) {
        Step part =
            Step.of("for market " + auction.market(), Quantity.cents(charge))
                .by(AncillaryRules.DEFAULTER_PAYS)
                .assuming(AncillaryRules.DEFAULTERS_SHARE)
                .reading(input(ANCILLARY_DEFAULTS, auction.market(), hour.serviceName(), qse()))
                .from(cost(hour.cost(auction), List.of(auction)).is("-(payments in that market)"));
        parts.add(
            split(hour.cost(auction), auction.defaults()).explain(part, "cost", "MW defaulted"));
      }
    }
    Step step = Step.column("default_charge", Quantity.cents(account.defaultCharge()));
    return parts.isEmpty()
        ? step
        : step.is("its share of each market held for its default", "%s", Step.sum(parts))
            .from(parts);
  }

  private Step cost(long cents, List<ServiceAuction> markets) {
    Working grid = Working.of("market", "QSE", "MW", "payment $");
    for (Purchase purchase : hour.purchases()) {
      if (markets.contains(purchase.auction())) {
        grid.add(
            purchase.auction().market(),
            purchase.qse(),
            Quantity.mw(purchase.mw()),
            Quantity.cents(purchase.payment()));
      }
    }
    return Step.of("cost", Quantity.cents(cents)).showing(grid);
  }

  private SplitStep split(long cents, Map<String, Long> weights) {
    return new SplitStep(
        cents,
        weights.values().stream().mapToLong(Long::longValue).toArray(),
        List.copyOf(weights.keySet()).indexOf(qse()),
        Quantity::mw);
  }

  private List<InputRow> input(Table table, String... names) {
    return InputRow.inHour(
        table, question.date(), question.market().tables().find(table, names), question.hour());
  }
}
