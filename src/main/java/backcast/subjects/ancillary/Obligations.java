package backcast.subjects.ancillary;

import backcast.subjects.services.Shares;
import java.util.Set;
import java.util.SortedMap;

/** The Ancillary Services Plan for one service and hour, as shared among QSEs. MW in millionths. */
public final class Obligations {
  private final SortedMap<String, Long> obligations = Shares.byName();
  private final SortedMap<String, Long> selfArranged = Shares.byName();

  void add(String qse, long obligationMw, long selfArrangedMw) {
    obligations.put(qse, obligationMw);
    selfArranged.put(qse, selfArrangedMw);
  }

  public boolean isEmpty() {
    return obligations.isEmpty();
  }

  public Set<String> qses() {
    return obligations.keySet();
  }

  public long obligation(String qse) {
    return obligations.getOrDefault(qse, 0L);
  }

  public long selfArranged(String qse) {
    return selfArranged.getOrDefault(qse, 0L);
  }

  /** Floored at zero: arranging more than one's share earns nothing. */
  public long net(String qse) {
    return Math.max(0, obligation(qse) - selfArranged(qse));
  }

  public long plan() {
    return Shares.sum(obligations);
  }

  public long selfArranged() {
    return Shares.sum(selfArranged);
  }

  /** 6.6.3.1(3): what the day-ahead market must buy. */
  public long toBuy() {
    return Math.max(0, plan() - selfArranged());
  }

  /** Whether every QSE arranged all of its own share. */
  public boolean isWhollySelfArranged() {
    return obligations.keySet().stream().allMatch(qse -> net(qse) == 0);
  }

  /** Net obligations; or, where there are none to bear a later purchase, the obligations. */
  public SortedMap<String, Long> weights() {
    SortedMap<String, Long> weights = Shares.byName();
    weights.putAll(obligations);
    if (!isWhollySelfArranged()) {
      weights.replaceAll((qse, obligation) -> net(qse));
    }
    return weights;
  }
}
