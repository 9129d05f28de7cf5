package backcast.files.importing.unpack;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.poi.openxml4j.util.ZipEntrySource;
import org.jspecify.annotations.Nullable;

/**
 * An xlsx file's parts, as POI reads them. Their checksums have passed, so a failure to read one is
 * the disk's, which POI would report like damage.
 */
final class WorkbookParts implements ZipEntrySource {
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private @Nullable IOException diskFailure;

  WorkbookParts(ZipFile zip) {
    this.zip = zip;
    zip.stream().forEach(part -> parts.put(part.getName(), new ZipArchiveEntry(part.getName())));
  }

  /** What to throw when reading the workbook fails. */
  IOException blame(Exception failure) {
    return diskFailure != null ? diskFailure : Workbooks.damaged(failure);
  }

  @Override
  public Enumeration<ZipArchiveEntry> getEntries() {
    return Collections.enumeration(parts.values());
  }

  @Override
  public @Nullable ZipArchiveEntry getEntry(String name) {
    return parts.get(name);
  }

  @Override
  public InputStream getInputStream(ZipArchiveEntry part) throws IOException {
    return new ProxyInputStream(zip.getInputStream(part)) {
      @Override
      protected void handleIOException(IOException e) throws IOException {
        diskFailure = e;
        throw e;
      }
    };
  }

  @Override
  public void close() {}

  @Override
  public boolean isClosed() {
    return false;
  }
}
