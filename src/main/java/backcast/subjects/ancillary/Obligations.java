package backcast.subjects.ancillary;

import backcast.subjects.services.Shares;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;

/**
 * The Ancillary Services Plan for one service and hour, or an addition to it, as shared among QSEs.
 * MW in millionths.
 */
public final class Obligations {
  private final SortedMap<String, Long> obligations = Shares.byName();
  private final SortedMap<String, Long> selfArranged = Shares.byName();

  void add(String qse, long obligationMw, long selfArrangedMw) {
    obligations.put(qse, obligationMw);
    selfArranged.put(qse, selfArrangedMw);
  }

  /** 6.6.3.2: additional MW are allocated in the day-ahead percentages, before self-arrangement. */
  Obligations additional(long mw, Map<String, Long> arranged) {
    Obligations parts = new Obligations();
    arranged.forEach((qse, own) -> parts.add(qse, 0, own));
    if (plan() > 0) {
      Shares.split(mw, obligations)
          .forEach((qse, part) -> parts.add(qse, part, arranged.getOrDefault(qse, 0L)));
    }
    return parts;
  }

  /** By QSE, before self-arrangement. */
  public SortedMap<String, Long> gross() {
    return obligations;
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

  /** Net obligations; or, where there are none to bear a purchase, the obligations. */
  public SortedMap<String, Long> weights() {
    SortedMap<String, Long> weights = Shares.byName();
    weights.putAll(obligations);
    if (!isWhollySelfArranged()) {
      weights.replaceAll((qse, obligation) -> net(qse));
    }
    return weights;
  }
}
