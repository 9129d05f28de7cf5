package backcast.study.explain;

import static backcast.tables.ServiceTables.ANCILLARY_AWARDS;
import static backcast.tables.ServiceTables.ANCILLARY_BIDS;
import static backcast.tables.ServiceTables.ANCILLARY_CALLS;
import static backcast.tables.ServiceTables.ANCILLARY_DEFAULTS;
import static backcast.tables.ServiceTables.ANCILLARY_OBLIGATIONS;

import backcast.services.Accounts.Account;
import backcast.services.ServiceDay;
import backcast.services.ServiceHour;
import backcast.settlement.CostClaim;
import backcast.settlement.CostClaims;
import backcast.settlement.DaySettlement;
import backcast.settlement.OomcPayment;
import backcast.tables.DayTables;
import backcast.tables.ServiceTables;
import backcast.tables.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Narrates ancillary services, OOME and cost claims. Their hours need not be hours in which RPRS or
 * OOMC is settled.
 */
final class ServiceSteps {
  private ServiceSteps() {}

  /** The QSE's rows in the hour, if it has any. */
  static List<ResultRow> ofQse(Question question) {
    ServiceDay day = ServiceDay.settle(question.day(), question.settings());
    List<ResultRow> rows = new ArrayList<>();
    inHour(question, day.ancillary())
        .forEach(hour -> rows.addAll(new AncillarySteps(question, hour).rows()));
    inHour(question, day.oome())
        .forEach(hour -> rows.addAll(new OomeSteps(question, hour).ofQse()));
    return rows;
  }

  /** The resource's rows in the hour, if it has any. */
  static List<ResultRow> ofResource(Question question) {
    List<ResultRow> rows = new ArrayList<>();
    for (OomcPayment payment : CostClaims.payments(question.day(), question.settings())) {
      CostClaim claim = payment.claim();
      if (claim != null
          && claim.instruction().resource().name().equals(question.name())
          && claim.instruction().hours().stream().anyMatch(h -> h.hour() == question.hour())) {
        rows.add(new ClaimSteps(question, payment, claim).row());
      }
    }
    inHour(question, ServiceDay.settle(question.day(), question.settings()).oome())
        .forEach(hour -> rows.addAll(new OomeSteps(question, hour).ofResource()));
    return rows;
  }

  /** The QSEs that the day's service tables name, so that they are not called unknown. */
  static Set<String> qses(DaySettlement day) {
    DayTables tables = day.market().tables();
    Set<String> names = new HashSet<>();
    for (Table table : List.of(ANCILLARY_OBLIGATIONS, ANCILLARY_AWARDS, ANCILLARY_DEFAULTS)) {
      tables.series(table).forEach(series -> names.add(series.name(table.seriesNames() - 1)));
    }
    for (Table table : List.of(ANCILLARY_BIDS, ANCILLARY_CALLS)) {
      tables.rows(table).forEach(row -> names.add(row.text("qse")));
    }
    return names;
  }

  /** Where a verified cost comes from a claim, points to the row that itemises it. */
  static List<Step> ofClaim(Question question, OomcPayment payment) {
    CostClaim claim = payment.claim();
    return claim == null
        ? List.of()
        : List.of(
            Step.of("verified cost", Figure.cents(claim.verifiedCost()))
                .note(
                    "The claim of " + question.name() + ", itemised under verified_costs below."));
  }

  /** A row of {@code service_hourly}. Its steps end with the amounts, which this adds up. */
  static ResultRow account(Question question, ServiceHour hour, List<Step> steps) {
    Account account = hour.accounts().of(question.name());
    List<Step> all = new ArrayList<>(steps);
    all.add(
        Step.column("net_amount", Figure.cents(account.net()))
            .is(
                "payment + charge + default_charge",
                "%s + %s + %s",
                Figure.cents(account.payment()),
                Figure.cents(account.charge()),
                Figure.cents(account.defaultCharge())));
    return ResultRow.of(
        ServiceTables.SERVICE_HOURLY, all, "qse", question.name(), "service", hour.serviceName());
  }

  private static <T extends ServiceHour> List<T> inHour(Question question, List<T> hours) {
    return hours.stream().filter(hour -> hour.hour() == question.hour()).toList();
  }
}
