package backcast.subjects.ruc;

/** Why RUC cost what it did. Ties between the first three fall in this order. */
enum RucCause {
  CAPACITY_SHORTFALL,
  FORECAST_ERROR,
  OTHER_CAPACITY,
  /** Capacity commitments, where the input has no load or snapshots to weigh them by. */
  CAPACITY_NOT_MEASURED,
  LOCAL_CONGESTION,
  UNKNOWN_PURPOSE,
  DECOMMITMENT,
  CLAWBACK
}
