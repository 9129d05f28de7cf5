package backcast.operations;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What /proc tells of a process that a test started. */
final class Linux {
  /** 127.0.0.1 as /proc prints it, for IPv4 and for IPv6 sockets. */
  static final List<String> LOOPBACK = List.of("0100007F", "0000000000000000FFFF00000100007F");

  private static final String LISTENING = "0A";

  private Linux() {}

  static List<String> openFiles(ProcessHandle process) {
    List<String> targets = new ArrayList<>();
    try (Stream<Path> links = Files.list(Path.of("/proc/" + process.pid() + "/fd"))) {
      for (Path link : links.toList()) {
        try {
          targets.add(Files.readSymbolicLink(link).toString());
        } catch (IOException e) {
          // It was closed after being listed.
        }
      }
    } catch (IOException | UncheckedIOException e) {
      // The process has ended.
    }
    return targets;
  }

  /** Its descendants' too. */
  static List<String> listeningAddresses(ProcessHandle process) throws IOException {
    List<String> open =
        Stream.concat(Stream.of(process), process.descendants())
            .flatMap(each -> openFiles(each).stream())
            .toList();
    List<String> addresses = new ArrayList<>();
    for (Path table : List.of(Path.of("/proc/net/tcp"), Path.of("/proc/net/tcp6"))) {
      for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
        String[] fields = line.strip().split(" +", -1);
        if (fields[3].equals(LISTENING) && open.contains("socket:[" + fields[9] + "]")) {
          addresses.add(fields[1].substring(0, fields[1].indexOf(':')));
        }
      }
    }
    return addresses;
  }
}
