package backcast.files.importing.unpack;

import backcast.files.text.ApiReplies;
import backcast.files.text.BadFile;
import backcast.files.text.Bytes;
import backcast.files.text.Dialect;
import backcast.files.text.Rows;
import backcast.files.text.Sheet;
import backcast.files.text.XmlFile;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.apache.parquet.io.LocalInputFile;
import org.jspecify.annotations.Nullable;

/** Finds every sheet of rows in one file, by its content and through any archives. */
public final class Unpacker {
  /** Takes what is found. */
  public interface Visitor {
    /** How well a row would do as the header of the named sheet; see {@link Sheet#find}. */
    ToIntFunction<List<String>> scorer(String name);

    void sheet(String name, Sheet sheet) throws IOException;

    /** False for XML of a kind that it does not read. */
    boolean xml(String name, Bytes content) throws IOException;

    /** A part that holds no table. */
    void other(String name, String what);

    /** Comes before the sheet that holds the reply's rows. */
    void reply(String name, ApiReplies.Reply reply);

    void unreadable(String name, BadFile why);
  }

  private final Path scratch;
  private final Allowance allowance;
  private final Visitor visitor;

  private Unpacker(Path scratch, Allowance allowance, Visitor visitor) {
    this.scratch = scratch;
    this.allowance = allowance;
    this.visitor = visitor;
  }

  /**
   * Stops at the first part that cannot be read.
   *
   * @param scratch a local folder, for one member of each archive at a time
   */
  public static void visit(Path file, String name, Path scratch, Visitor visitor)
      throws IOException {
    new Unpacker(scratch, new Allowance(Files.size(file)), visitor).open(file, name, 0);
  }

  /** What Spark, macOS and Excel leave beside the real files. */
  public static boolean isHidden(String name) {
    return name.startsWith(".") || name.startsWith("_") || name.startsWith("~$");
  }

  private boolean open(Path file, String name, int depth) throws IOException {
    Bytes content = () -> Files.newInputStream(file);
    try {
      switch (content.kind()) {
        case ZIP -> {
          return zip(file, name, depth);
        }
        case GZIP -> {
          return gzip(content, name, depth);
        }
        case XLS -> Xls.sheets(file, (sheet, rows) -> workbookSheet(name, sheet, rows));
        case PARQUET -> {
          ParquetCells parquet = new ParquetCells(new LocalInputFile(file));
          visitor.sheet(name, Sheet.of(parquet.header(), parquet));
        }
        case TEXT, EMPTY -> text(content, name);
      }
      return true;
    } catch (BadFile e) {
      visitor.unreadable(name, e);
      return false;
    }
  }

  private void text(Bytes content, String name) throws IOException {
    if (XmlFile.isXml(content) && visitor.xml(name, content)) {
      return;
    }
    if (isDocument(content)) {
      visitor.other(name, "it is a document and not a table");
    } else if (ApiReplies.isJson(content)) {
      offer(
          name,
          ApiReplies.sheet(content, reply -> visitor.reply(name, reply)),
          "it is JSON, but not a reply of ERCOT's API with \"fields\" and \"data\"");
    } else {
      offer(name, Sheet.ofCsv(content, visitor.scorer(name)), "it is empty");
    }
  }

  private void offer(String name, @Nullable Sheet sheet, String otherwise) throws IOException {
    if (sheet == null) {
      visitor.other(name, otherwise);
    } else {
      visitor.sheet(name, sheet);
    }
  }

  /** ERCOT posts XML and PDF beside its CSV. */
  private static boolean isDocument(Bytes content) throws IOException {
    try (InputStream in = content.open()) {
      String start = new String(in.readNBytes(16), StandardCharsets.UTF_8);
      return start.matches("(?is)\ufeff?(%PDF|<\\?xml|<!doctype|<html).*");
    }
  }

  private void workbookSheet(String file, String sheet, Rows.Source rows) throws IOException {
    String name = file + " [" + sheet + "]";
    offer(name, Sheet.find(rows, Dialect.US, visitor.scorer(name)), "it is empty");
  }

  private boolean gzip(Bytes content, String name, int depth) throws IOException {
    Allowance.checkNesting(depth);
    Path copy = Files.createTempFile(scratch, "member", "");
    try {
      try (InputStream in = content.gunzipped().open();
          OutputStream out = Files.newOutputStream(copy)) {
        allowance.take(IOUtils.copyLarge(in, out, 0, Allowance.MEMBER_BYTES + 1));
      }
      return open(copy, name, depth + 1);
    } finally {
      Files.delete(copy);
    }
  }

  private boolean zip(Path file, String name, int depth) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      Iterable<ZipEntry> members = () -> zip.stream().map(ZipEntry.class::cast).iterator();
      for (ZipEntry member : members) {
        allowance.take(member.getSize());
      }
      if (zip.getEntry("xl/workbook.xml") != null) {
        for (ZipEntry part : members) {
          if (part.getName().matches("(?i).*(\\.rels|types]\\.xml|core\\.xml)")) {
            Allowance.checkHeld(
                "the workbook's " + shown(part), part.getSize(), Allowance.INDEX_BYTES);
          } else if (part.getName().matches("(?i).*(strings|styles|workbook)\\.xml")) {
            Allowance.checkHeld(
                "the workbook's " + shown(part), part.getSize(), Allowance.WORKBOOK_BYTES);
          }
          unpack(zip, part, OutputStream.nullOutputStream());
        }
        Xlsx.sheets(zip, (sheet, rows) -> workbookSheet(name, sheet, rows));
        return true;
      }
      Allowance.checkNesting(depth);
      for (ZipEntry member : members) {
        String last = member.getName().substring(member.getName().lastIndexOf('/') + 1);
        if (!member.isDirectory() && !isHidden(last) && !member(zip, member, name, depth)) {
          return false;
        }
      }
      return true;
    } catch (ZipException | EOFException e) {
      throw new BadFile("the zip file is damaged, cut short or encrypted: " + e.getMessage(), e);
    }
  }

  private boolean member(ZipFile zip, ZipEntry member, String name, int depth) throws IOException {
    // The member's own name is never used as a path.
    Path copy = Files.createTempFile(scratch, "member", "");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        unpack(zip, member, out);
      }
      return open(copy, name + " > " + shown(member), depth + 1);
    } finally {
      Files.delete(copy);
    }
  }

  private static String shown(ZipEntry member) {
    return member.getName().replaceAll("\\p{Cc}", "?");
  }

  /** ZipFile checks neither the declared size nor the checksum. */
  private static void unpack(ZipFile zip, ZipEntry member, OutputStream out) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(member), new CRC32())) {
      long size = IOUtils.copyLarge(in, out, 0, member.getSize() + 1);
      if (size != member.getSize() || in.getChecksum().getValue() != member.getCrc()) {
        throw new ZipException(shown(member) + " does not match its size or checksum");
      }
    }
  }
}
