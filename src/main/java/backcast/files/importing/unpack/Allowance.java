package backcast.files.importing.unpack;

import backcast.files.text.BadFile;
import backcast.files.text.Limits;
import java.util.Locale;

/** What one file may still unpack to, at all depths together. */
final class Allowance {
  static final int NESTING = 4;
  static final int MEMBERS = 500_000;

  /** Members are unpacked to disk one at a time. */
  static final long MEMBER_BYTES = 16L << 30;

  /** For an xls file, and each part of an xlsx file that is held in memory. */
  static final long WORKBOOK_BYTES = 32L << 20;

  /** For the lists of an xlsx file's parts, which POI holds as trees. */
  static final long INDEX_BYTES = 4L << 20;

  private final long packed;
  private long unpacked;
  private long members;

  Allowance(long packed) {
    this.packed = packed;
  }

  /** Call it with the size that an archive declares, before unpacking anything. */
  void take(long bytes) throws BadFile {
    if (bytes < 0 || bytes > MEMBER_BYTES) {
      throw new BadFile(
          "a member unpacks to more than the limit of " + (MEMBER_BYTES >> 30) + " GB", 0);
    }
    if (++members > MEMBERS) {
      throw new BadFile(
          String.format(Locale.US, "it holds more than the limit of %,d files", MEMBERS), 0);
    }
    unpacked += bytes;
    Limits.checkUnpacked(unpacked, packed);
  }

  static void checkNesting(int depth) throws BadFile {
    if (depth >= NESTING) {
      throw new BadFile("archives are nested deeper than the limit of " + NESTING, 0);
    }
  }

  static void checkHeld(String what, long bytes, long limit) throws BadFile {
    if (bytes > limit) {
      throw new BadFile(
          what + " is over the limit of " + (limit >> 20) + " MB: save the sheets as CSV", 0);
    }
  }
}
