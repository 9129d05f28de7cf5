package backcast.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Files that come with the program. */
public final class Bundled {
  private Bundled() {}

  /** A name that does not start with a slash is looked up beside the class. */
  public static String text(Class<?> beside, String name) {
    try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The version that the build stamped on this program. */
  public static String version() {
    return text(Bundled.class, "/backcast/version.txt").strip();
  }
}
