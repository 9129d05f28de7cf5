package backcast.market;

/** Why capacity was bought. */
public enum Purpose {
  CAPACITY,
  ZONAL,
  LOCAL
}
