package backcast.subjects.procurement;

/**
 * One unit's day.
 *
 * @param mw by hour from 1; zero when off line
 * @param on the hours on line
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the solver's inner loops.
record Schedule(double[] mw, int on, double cost) {
  boolean isIdle() {
    return on == 0;
  }
}
