package backcast.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Starts processes in a scratch folder, and kills them and their children when closed. */
public final class Processes implements AutoCloseable {
  public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  /** Only ends a test that hangs, so it allows for a very busy machine. */
  private static final Duration PATIENCE = Duration.ofMinutes(15);

  private final Path folder;
  private final List<Process> started = new ArrayList<>();
  private final Thread atExit = new Thread(this::killAll);

  public Processes(Path folder) {
    this.folder = folder;
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  /** A process with its output in files. */
  public record Child(Process process, Path out, Path err) {
    public Cli finish() throws IOException, InterruptedException {
      assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).as("it ends").isTrue();
      return new Cli(process.exitValue(), printed(), new String(Files.readAllBytes(err), UTF_8));
    }

    public Cli succeed() throws IOException, InterruptedException {
      Cli result = finish();
      assertThat(result.status()).as(result.out() + result.err()).isZero();
      return result;
    }

    public String printed() throws IOException {
      return new String(Files.readAllBytes(out), UTF_8);
    }

    /** Waits for something that this process must bring about before it ends. */
    public void await(String what, Callable<Boolean> condition) throws Exception {
      Instant limit = Instant.now().plus(PATIENCE);
      while (true) {
        boolean hopeless = !process.isAlive() || Instant.now().isAfter(limit);
        if (condition.call()) {
          return;
        }
        if (hopeless) {
          throw new AssertionError(
              "Never saw " + what + "\n" + printed() + new String(Files.readAllBytes(err), UTF_8));
        }
        Thread.sleep(10);
      }
    }
  }

  /** A list among the arguments is spread out; anything else is passed as its text. */
  public synchronized Child start(Map<String, String> environment, Object... command)
      throws IOException {
    Path out = Files.createTempFile(folder, "process-", ".out");
    Path err = Files.createTempFile(folder, "process-", ".err");
    ProcessBuilder builder =
        new ProcessBuilder(
                Arrays.stream(command)
                    .flatMap(
                        part -> part instanceof List<?> parts ? parts.stream() : Stream.of(part))
                    .map(Object::toString)
                    .toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(SPARK|BACKCAST|HADOOP|YARN|AWS)_.*"));
    // No AWS client may look for credentials or a region of this machine's.
    builder.environment().put("AWS_EC2_METADATA_DISABLED", "true");
    builder.environment().put("AWS_CONFIG_FILE", folder.resolve("no-aws").toString());
    builder.environment().put("AWS_SHARED_CREDENTIALS_FILE", folder.resolve("no-aws").toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().put("SPARK_LOCAL_DIRS", folder.toString());
    builder.environment().put("BACKCAST_LOG", folder.resolve("backcast.log").toString());
    builder.environment().putAll(environment);
    Process process = builder.start();
    started.add(process);
    return new Child(process, out, err);
  }

  /** The start of a command that runs a class of the product, or of its tests. */
  public static List<Object> java(Class<?> main) {
    return List.of(
        JAVA,
        "@" + Path.of("jobs/jvm.options").toAbsolutePath(),
        "-XX:TieredStopAtLevel=1",
        "-cp",
        System.getProperty("java.class.path"),
        main.getName());
  }

  @Override
  public void close() {
    killAll();
    Runtime.getRuntime().removeShutdownHook(atExit);
  }

  private synchronized void killAll() {
    // Parents go first, so that none starts a child in place of one that was killed.
    List<ProcessHandle> children =
        started.stream().filter(Process::isAlive).flatMap(Process::descendants).toList();
    started.forEach(Process::destroyForcibly);
    children.forEach(ProcessHandle::destroyForcibly);
    started.forEach(process -> process.onExit().join());
  }
}
