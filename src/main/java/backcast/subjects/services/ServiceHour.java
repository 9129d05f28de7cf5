package backcast.subjects.services;

/** One service in one hour, settled. Its accounts add up to zero. */
public interface ServiceHour {
  /** As the result tables name it. */
  String serviceName();

  int hour();

  Accounts accounts();

  /** The QSE's weight in the split of the cost, MWh in millionths. */
  long weight(String qse);
}
