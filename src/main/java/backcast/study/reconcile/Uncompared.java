package backcast.study.reconcile;

import backcast.model.Names;
import backcast.model.report.Charge;
import backcast.model.report.Wording;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The QSEs and charges that only we, or only the bill, have. */
final class Uncompared implements Serializable {
  private static final long serialVersionUID = 1;

  /** The bill's spelling of each of our QSEs; empty where it has none. */
  private final Map<String, String> spellings = new HashMap<>();

  final Set<String> qses = new TreeSet<>(Names.ORDER);
  final Set<String> charges = new TreeSet<>();

  @Nullable String spelling(Bill bill, String qse) {
    String spelt =
        spellings.computeIfAbsent(
            qse, absent -> Objects.requireNonNullElse(bill.spelling(qse), ""));
    return spelt.isEmpty() ? null : spelt;
  }

  void addAll(Uncompared other) {
    spellings.putAll(other.spellings);
    qses.addAll(other.qses);
    charges.addAll(other.charges);
  }

  /** Whether any of the bill's QSEs is one of ours. */
  boolean sharesAQse() {
    return spellings.values().stream().anyMatch(spelt -> !spelt.isEmpty());
  }

  List<String> notes(Bill bill, String market) {
    List<String> notes = new ArrayList<>();
    Set<String> unknown = new TreeSet<>(Names.ORDER);
    unknown.addAll(bill.qses());
    spellings.values().forEach(unknown::remove);
    if (!unknown.isEmpty()) {
      notes.add("The results have no QSE named " + Wording.some(unknown) + " in these months.");
    }
    if (!qses.isEmpty() && !bill.isForOneQse()) {
      notes.add(
          "Not compared: we have amounts for "
              + Wording.some(qses)
              + ", and the file has no line for them.");
    }
    Set<String> unnamed = new TreeSet<>(charges);
    for (Charge total : Charges.of(market)) {
      if (!total.parts().isEmpty()) {
        unnamed.remove(total.name());
      }
      if (bill.charges().contains(total.name())) {
        total.parts().forEach(unnamed::remove);
      }
    }
    if (!unnamed.isEmpty()) {
      notes.add(
          "Not compared: we have amounts of "
              + Wording.all(unnamed)
              + ", which the file never names.");
    }
    return notes;
  }
}
