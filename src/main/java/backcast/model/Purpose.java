package backcast.model;

/** Why capacity was bought. */
public enum Purpose {
  CAPACITY,
  ZONAL,
  LOCAL
}
