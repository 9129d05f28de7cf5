package backcast.files.importing.layouts;

/** Which of a zone's settlement point prices stands in for its MCPE. */
public enum PricePoints {
  HUBS("hubs"),
  LOAD_ZONES("load-zones"),
  WEIGHTED_LOAD_ZONES("weighted-load-zones");

  private final String option;

  PricePoints(String option) {
    this.option = option;
  }

  /** As it is typed after {@code --prices}. */
  @Override
  public String toString() {
    return option;
  }
}
