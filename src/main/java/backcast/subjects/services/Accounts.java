package backcast.subjects.services;

import static java.lang.Math.addExact;

import backcast.model.Names;
import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What each QSE is paid and charged for one service. */
public final class Accounts implements Serializable {
  private static final long serialVersionUID = 1;
  private final SortedMap<String, Account> byQse = new TreeMap<>(Names.ORDER);

  /**
   * One QSE's amounts, in cents. Money paid to it is negative.
   *
   * @param provided MWh in millionths; a MW of capacity for an hour counts as one
   */
  public record Account(long provided, long payment, long charge, long defaultCharge)
      implements Serializable {
    private static final Account NOTHING = new Account(0, 0, 0, 0);

    public long net() {
      return addExact(payment, addExact(charge, defaultCharge));
    }

    private Account plus(Account other) {
      return new Account(
          addExact(provided, other.provided),
          addExact(payment, other.payment),
          addExact(charge, other.charge),
          addExact(defaultCharge, other.defaultCharge));
    }
  }

  /** In name order. A QSE with nothing but zeros is left out. */
  public Map<String, Account> all() {
    return Collections.unmodifiableMap(byQse);
  }

  public Account of(String qse) {
    return byQse.getOrDefault(qse, Account.NOTHING);
  }

  public void addAll(Accounts other) {
    other.byQse.forEach(this::add);
  }

  public void pay(String qse, long provided, long payment) {
    add(qse, new Account(provided, payment, 0, 0));
  }

  public void charge(String qse, long charge) {
    add(qse, new Account(0, 0, charge, 0));
  }

  public void chargeDefault(String qse, long charge) {
    add(qse, new Account(0, 0, 0, charge));
  }

  private void add(String qse, Account amounts) {
    if (!amounts.equals(Account.NOTHING)) {
      byQse.merge(qse, amounts, Account::plus);
    }
  }
}
