package backcast.job;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The version that the build stamped on this program. */
public final class Product {
  private Product() {}

  public static String version() {
    try (InputStream in =
        Objects.requireNonNull(Product.class.getResourceAsStream("/backcast/version.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
