package backcast.files.lake;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;

/**
 * What Hadoop does not do on a local disk: make a write outlast a power cut, and give a file its
 * name in one step.
 */
public final class Disk {
  private Disk() {}

  public static boolean holds(org.apache.hadoop.fs.Path path) {
    return "file".equals(path.toUri().getScheme());
  }

  public static Path path(org.apache.hadoop.fs.Path path) {
    return Path.of(path.toUri().getPath());
  }

  /** Whether the nearest folder above that exists lets this user make one. */
  static boolean mayMake(Path folder) {
    Path above = folder;
    while (above != null && !Files.exists(above, LinkOption.NOFOLLOW_LINKS)) {
      above = above.getParent();
    }
    return above != null
        && Files.isDirectory(above)
        && Files.isWritable(above)
        && Files.isExecutable(above);
  }

  /** Forces out the files, and every folder that leads to them. Other stores do so on closing. */
  public static void force(Collection<org.apache.hadoop.fs.Path> files) throws IOException {
    Set<Path> folders = new LinkedHashSet<>();
    for (org.apache.hadoop.fs.Path file : files) {
      if (holds(file)) {
        force(path(file));
        for (Path folder = path(file).getParent(); folder != null; folder = folder.getParent()) {
          folders.add(folder);
        }
      }
    }
    folders.forEach(Disk::forceFolder);
  }

  /** Gives a finished draft its name, in place of any file that has it. */
  public static void replace(Path draft, Path target) throws IOException {
    force(draft);
    // Hadoop would check the new content against the old file's checksum.
    Files.deleteIfExists(target.resolveSibling("." + target.getFileName() + ".crc"));
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    forceFolder(Objects.requireNonNull(target.getParent()));
  }

  /**
   * Gives a finished draft a name that no file has.
   *
   * @throws FileAlreadyExistsException when the name is taken
   */
  static void create(Path draft, Path target) throws IOException {
    force(draft);
    try {
      // A rename replaces a file that appeared a moment ago, where a link fails.
      Files.createLink(target, draft);
    } catch (FileAlreadyExistsException e) {
      throw e;
    } catch (FileSystemException | UnsupportedOperationException noLinks) {
      Files.move(draft, target);
    }
    forceFolder(Objects.requireNonNull(target.getParent()));
  }

  private static void force(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      channel.force(true);
    }
  }

  private static void forceFolder(Path folder) {
    try {
      force(folder);
    } catch (IOException e) {
      // Some mounts cannot force a folder, and one above the user's may not be readable.
    }
  }
}
