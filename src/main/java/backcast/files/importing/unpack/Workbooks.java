package backcast.files.importing.unpack;

import backcast.files.text.BadFile;
import backcast.files.text.Rows;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.apache.poi.ss.usermodel.DateUtil;

/** What the two workbook formats share. */
final class Workbooks {
  private static final int SECONDS_PER_DAY = 86_400;
  private static final double LAST_DAY = 2_958_466;

  private Workbooks() {}

  /** Takes each sheet in turn. Its rows can be read until this returns. */
  interface SheetVisitor {
    void accept(String name, Rows.Source rows) throws IOException;
  }

  /** The year from which a workbook counts days. */
  enum Epoch {
    OF_1900,
    OF_1904
  }

  /** A number formatted as a date or time, to the nearest second. */
  static Object moment(double days, Epoch epoch) {
    if (!(days >= 0 && days < LAST_DAY)) {
      return days;
    }
    if (days < 2) {
      // A time of day, up to hour ending 25:00.
      long seconds = Math.round(days * SECONDS_PER_DAY);
      return String.format(
          Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    LocalDateTime clock = DateUtil.getLocalDateTime(days, epoch == Epoch.OF_1904);
    return clock.plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
  }

  static BadFile damaged(Exception cause) {
    return new BadFile(
        "the workbook is damaged, protected by a password or older than Excel 97", cause);
  }
}
