package backcast.files.text;

/**
 * When a row of a series is.
 *
 * @param slot its hour or interval; 0 on a day that is not being read
 */
public record Place(int epochDay, int slot) {
  /** Only parsing the whole row can tell. */
  public static final Place UNSURE = new Place(-1, -1);
}
