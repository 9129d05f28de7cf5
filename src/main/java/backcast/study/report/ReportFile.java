package backcast.study.report;

import backcast.files.lake.Hadoop;
import backcast.model.Refusal;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Where a report goes. It is opened only once the whole report has been made. */
public final class ReportFile {
  private final Path path;
  private final FileSystem files;

  public ReportFile(String location, Configuration hadoop) throws IOException {
    path = Hadoop.qualified(location, hadoop);
    files = path.getFileSystem(hadoop);
    if (files.exists(path) && files.getFileStatus(path).isDirectory()) {
      throw new Refusal(this + " is a folder. Name the file to write.");
    }
  }

  public void write(byte[] content) {
    try (OutputStream out = files.create(path)) {
      out.write(content);
    } catch (IOException e) {
      throw new Refusal("Cannot write " + this + ": " + e.getMessage(), e);
    }
  }

  @Override
  public String toString() {
    return Hadoop.shown(path);
  }
}
