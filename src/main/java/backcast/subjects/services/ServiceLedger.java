package backcast.subjects.services;

import static backcast.subjects.services.ServiceTables.SERVICE_HOURLY;
import static backcast.subjects.services.ServiceTables.SERVICE_MONTHLY;

import backcast.model.subject.Ledger;
import backcast.model.tables.RowWriter;
import backcast.subjects.services.Accounts.Account;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;

/** One month of a subject's rows in {@link ServiceTables}. */
public final class ServiceLedger implements Serializable {
  private static final long serialVersionUID = 1;
  private final transient Ledger.Outputs outputs;
  private final Map<String, Accounts> month = new TreeMap<>();

  public ServiceLedger(Ledger.Outputs outputs) {
    this.outputs = outputs;
  }

  public void add(LocalDate date, ServiceHour hour) {
    String service = hour.serviceName();
    hour.accounts()
        .all()
        .forEach(
            (qse, account) -> {
              RowWriter out = outputs.of(SERVICE_HOURLY).date(date).whole(hour.hour());
              out.text(qse).text(service).micros(account.provided()).micros(hour.weight(qse));
              end(out, account);
            });
    add(service, hour.accounts());
  }

  public void addAll(ServiceLedger later) {
    later.month.forEach(this::add);
  }

  private void add(String service, Accounts accounts) {
    month.computeIfAbsent(service, absent -> new Accounts()).addAll(accounts);
  }

  public void finish() {
    month.forEach(
        (service, accounts) ->
            accounts
                .all()
                .forEach(
                    (qse, account) -> {
                      RowWriter out = outputs.of(SERVICE_MONTHLY);
                      end(out.text(qse).text(service).micros(account.provided()), account);
                    }));
  }

  private static void end(RowWriter out, Account account) {
    out.cents(account.payment())
        .cents(account.charge())
        .cents(account.defaultCharge())
        .cents(account.net())
        .end();
  }
}
