package backcast.files.importing.layouts;

/**
 * Which settlement point prices to take: a stand-in for each zone's MCPE, or the Resource Nodes'.
 */
public enum PricePoints {
  HUBS("hubs"),
  LOAD_ZONES("load-zones"),
  WEIGHTED_LOAD_ZONES("weighted-load-zones"),
  NODES("nodes");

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
