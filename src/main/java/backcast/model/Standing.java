package backcast.model;

import java.util.Locale;

/** How well the source texts support a rule. */
public enum Standing {
  /** The equation or table is in a source text. */
  PRINTED,
  /** A source describes it in words; the equation is our reading. */
  PROSE,
  /** The sources are silent, or their equation is lost; this is our choice. */
  ASSUMED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
