package backcast.files.text;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/**
 * A stored timestamp that may be UTC or Central time. It will do as a date, where only one of the
 * two readings can fall on a midnight or both give one day, but not as a time.
 */
public record TimeInDoubt(Instant ifUtc) {
  static BadValue refusal() {
    return BadValue.ambiguous(
        "is a Parquet INT96 timestamp, and the file does not say whether it is UTC or Central time:"
            + " store it as INT64, or give the time as interval_start_utc or interval_start_local"
            + " (or interval_end_utc or interval_end_local)");
  }

  @Override
  public String toString() {
    return LocalDateTime.ofInstant(ifUtc, ZoneOffset.UTC).toString();
  }
}
