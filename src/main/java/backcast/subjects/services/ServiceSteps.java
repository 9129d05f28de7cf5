package backcast.subjects.services;

import backcast.model.steps.Quantity;
import backcast.model.steps.Question;
import backcast.model.steps.ResultRow;
import backcast.model.steps.Step;
import backcast.subjects.services.Accounts.Account;
import java.util.ArrayList;
import java.util.List;

/** Explains a QSE's account for a service. */
public final class ServiceSteps {
  private ServiceSteps() {}

  /** A row of {@code service_hourly}. Its steps end with the amounts, which this adds up. */
  public static ResultRow account(Question question, ServiceHour hour, List<Step> steps) {
    Account account = hour.accounts().of(question.name());
    List<Step> all = new ArrayList<>(steps);
    all.add(
        Step.column("net_amount", Quantity.cents(account.net()))
            .is(
                "payment + charge + default_charge",
                "%s + %s + %s",
                Quantity.cents(account.payment()),
                Quantity.cents(account.charge()),
                Quantity.cents(account.defaultCharge())));
    return ResultRow.of(
        ServiceTables.SERVICE_HOURLY, all, "qse", question.name(), "service", hour.serviceName());
  }
}
