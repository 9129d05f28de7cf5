package backcast.model.steps;

import java.util.Locale;

/** Whose amounts to explain. */
public record Party(Kind kind, String name) {
  /** A QSE is charged; a resource is paid. */
  public enum Kind {
    QSE,
    RESOURCE;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
      return this == QSE ? "QSE" : "Resource";
    }
  }

  public static Party qse(String name) {
    return new Party(Kind.QSE, name);
  }

  public static Party resource(String name) {
    return new Party(Kind.RESOURCE, name);
  }
}
