package backcast.engine.scan;

import backcast.files.lake.Hadoop;
import backcast.model.tables.Table;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.hadoop.fs.Path;

/** A table held in plain files. */
abstract class FileSource implements TableSource {
  private final Table table;
  private final String format;
  private final Path folder;
  private final List<InputFile> files;

  FileSource(Table table, String format, Path folder, List<InputFile> files) {
    this.table = table;
    this.format = format;
    this.folder = folder;
    this.files = files;
  }

  /** Changes when the file does. */
  abstract String digest(InputFile file);

  List<InputFile> files() {
    return files;
  }

  @Override
  public Table table() {
    return table;
  }

  @Override
  public long bytes() {
    return files.stream().mapToLong(InputFile::bytes).sum();
  }

  @Override
  public Map<String, Object> fingerprint() {
    Map<String, Object> listed = new LinkedHashMap<>();
    StringBuilder all = new StringBuilder();
    for (InputFile file : files) {
      String digest = digest(file);
      listed.put(
          file.name(),
          List.of(file.bytes(), Instant.ofEpochMilli(file.modified()).toString(), digest));
      all.append(file.name()).append(' ').append(digest).append('\n');
    }
    Map<String, Object> fingerprint = new LinkedHashMap<>();
    fingerprint.put("format", format);
    fingerprint.put("folder", Hadoop.shown(folder));
    fingerprint.put("fingerprint", DigestUtils.sha256Hex(all.toString()));
    fingerprint.put("files", listed);
    return fingerprint;
  }
}
