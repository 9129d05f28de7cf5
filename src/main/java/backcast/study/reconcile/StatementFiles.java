package backcast.study.reconcile;

import backcast.files.importing.unpack.Unpacker;
import backcast.files.lake.Hadoop;
import backcast.files.text.ApiReplies;
import backcast.files.text.BadFile;
import backcast.files.text.Bytes;
import backcast.files.text.Sheet;
import backcast.files.text.XmlFile;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.report.Wording;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Finds the statements in a file, folder or zip, and keeps each account's latest for each day. */
final class StatementFiles implements Unpacker.Visitor {
  private final AmountCodes codes;
  private final Problems problems;
  private final Map<List<Object>, List<Statement>> versions = new LinkedHashMap<>();
  private final Set<String> skipped = new TreeSet<>();

  StatementFiles(AmountCodes codes, Problems problems) {
    this.codes = codes;
    this.problems = problems;
  }

  /** Anything else is taken for CSV. */
  static boolean holdStatements(FileSystem files, Path path) throws IOException {
    if (files.getFileStatus(path).isDirectory()) {
      return true;
    }
    Bytes content = () -> files.open(path);
    try {
      return content.kind() == Bytes.Kind.ZIP
          || XmlFile.isXml(content.kind() == Bytes.Kind.GZIP ? content.gunzipped() : content);
    } catch (BadFile reportedByTheCsvReader) {
      return false;
    }
  }

  /** Each day's statements, earliest first, without copies. */
  Collection<List<Statement>> read(FileSystem files, Path path) throws IOException {
    java.nio.file.Path scratch = Files.createTempDirectory("backcast-statements");
    try {
      FileStatus top = files.getFileStatus(path);
      for (FileStatus file : top.isDirectory() ? Hadoop.dataFiles(files, path) : List.of(top)) {
        java.nio.file.Path copy = scratch.resolve("copy");
        try (InputStream in = files.open(file.getPath())) {
          Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
        }
        String within = file.getPath().toString().substring(top.getPath().toString().length());
        Unpacker.visit(copy, path.getName() + within, scratch, this);
      }
    } finally {
      FileUtils.deleteQuietly(scratch.toFile());
    }
    problems.throwIfErrors();
    if (versions.isEmpty()) {
      throw new Refusal(
          path.getName()
              + " holds no XML statement. --billed takes ERCOT's statements, or one CSV file.");
    }
    if (!skipped.isEmpty()) {
      problems.warn(
          Bill.TABLE, "not a statement", "skipped as no statement: " + Wording.some(skipped));
    }
    versions.values().forEach(day -> day.sort(Statement.LATEST_LAST));
    return versions.values();
  }

  @Override
  public boolean xml(String name, Bytes content) throws IOException {
    Statement read = Statement.read(name, content, codes);
    if (read == null) {
      return false;
    }
    List<Statement> day =
        versions.computeIfAbsent(
            List.of(Bill.fold(read.participant()), read.account(), read.market(), read.day()),
            absent -> new ArrayList<>());
    Statement twin =
        day.stream()
            .filter(other -> Statement.LATEST_LAST.compare(other, read) == 0)
            .findFirst()
            .orElse(null);
    if (twin == null) {
      day.add(read);
    } else if (!Set.copyOf(twin.items()).equals(Set.copyOf(read.items()))) {
      problems.error(
          Bill.TABLE,
          "statement twice",
          twin.file()
              + " and "
              + name
              + " differ, and both are channel "
              + read.channel().toPlainString()
              + " of "
              + read.day()
              + " for "
              + read.participant()
              + ". Keep one");
    }
    return true;
  }

  @Override
  public ToIntFunction<List<String>> scorer(String name) {
    return header -> Integer.MAX_VALUE;
  }

  @Override
  public void sheet(String name, Sheet sheet) {
    skipped.add(name);
  }

  @Override
  public void other(String name, String what) {
    skipped.add(name);
  }

  @Override
  public void reply(String name, ApiReplies.Reply reply) {
    skipped.add(name);
  }

  @Override
  public void unreadable(String name, BadFile why) {
    problems.error(Bill.TABLE, "unreadable file", why.reason() + TableRow.origin(name, why.line()));
  }
}
