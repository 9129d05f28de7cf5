import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finishes the relocation of Apache POI in the jar for spark-submit. Its compiled XML schemas
 * (.xsb) name classes in a pool of strings, which the Shade plugin does not look into.
 */
public final class RelocateSchemas {
  private static final String PREFIX = "backcast.shaded.";
  private static final Pattern RELOCATED =
      Pattern.compile(
          "(org\\.apache\\.(poi|xmlbeans)|org\\.openxmlformats\\.schemas|com\\.microsoft\\.schemas"
              + "|org\\.etsi\\.uri|org\\.w3\\.x2000)\\..*");

  /** A magic number, three version numbers and the file's type. */
  private static final int HEADER_BYTES = 12;

  public static void main(String[] args) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[0]));
        Stream<Path> entries = Files.walk(jar.getPath("/"))) {
      for (Path schema : entries.filter(entry -> entry.toString().endsWith(".xsb")).toList()) {
        Files.write(schema, relocated(Files.readAllBytes(schema)));
      }
    }
  }

  private static byte[] relocated(byte[] schema) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(schema));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.write(in.readNBytes(HEADER_BYTES));
    int poolSize = in.readUnsignedShort();
    out.writeShort(poolSize);
    // The pool's first entry stands for null, and is not stored.
    for (int i = 1; i < poolSize; i++) {
      String text = in.readUTF();
      out.writeUTF(RELOCATED.matcher(text).matches() ? PREFIX + text : text);
    }
    in.transferTo(out);
    return bytes.toByteArray();
  }
}
