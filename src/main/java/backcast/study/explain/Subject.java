package backcast.study.explain;

import java.util.Locale;

/** Whose amounts to explain. */
public record Subject(Kind kind, String name) {
  /** A QSE is charged; a resource is paid. */
  public enum Kind {
    QSE,
    RESOURCE;

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    String label() {
      return this == QSE ? "QSE" : "Resource";
    }
  }

  public static Subject qse(String name) {
    return new Subject(Kind.QSE, name);
  }

  public static Subject resource(String name) {
    return new Subject(Kind.RESOURCE, name);
  }
}
