package backcast.study.reconcile;

import backcast.files.text.Header;
import backcast.model.report.Charge;
import backcast.model.subject.Catalog;
import backcast.model.subject.Subject;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The charges that a billed file can name. */
public final class Charges {
  public static final List<String> NAMES =
      Catalog.SUBJECTS.stream()
          .flatMap(subject -> subject.charges().stream())
          .map(Charge::name)
          .distinct()
          .toList();

  private static final Map<String, String> BY_FOLD =
      NAMES.stream().collect(Collectors.toMap(Header::fold, name -> name));

  private Charges() {}

  /** Whatever its case, spaces and punctuation. */
  static @Nullable String named(String text) {
    return BY_FOLD.get(Header.fold(text));
  }

  static List<Charge> of(String market) {
    return Catalog.of(market, Subject::charges);
  }
}
