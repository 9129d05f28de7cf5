package backcast.operations;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.testing.Processes;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A bucket in S3Mock, behind a proxy by which a test times or spoils conditional writes. Both are
 * on 127.0.0.1.
 */
final class MockS3 implements AutoCloseable {
  static final String BUCKET = "s3a://bucket";
  private static final String CONDITION = "If-None-Match";
  private static final Pattern PER_HOP =
      Pattern.compile("(?i)connection|content-length|expect|host|upgrade|transfer-encoding");

  /** What is done with a conditional write of an object. */
  enum Handling {
    HONOUR,
    IGNORE_CONDITION,
    /** It is stored, and the client is told to try again. */
    LOSE_REPLY
  }

  /** May wait, to hold the write back. */
  interface WritePolicy {
    Handling of(String key) throws Exception;
  }

  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<String> refused = new CopyOnWriteArrayList<>();
  private final String mock;
  private final HttpServer proxy;
  private volatile WritePolicy policy = key -> Handling.HONOUR;

  MockS3(Path folder, Processes processes) throws Exception {
    mock =
        "http://127.0.0.1:"
            + Platform.of("s3mock", processes).serve(List.of(), "LoopbackS3", folder, processes);
    put("", BodyPublishers.noBody());
    proxy = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    proxy.createContext("/", this::forward);
    proxy.setExecutor(threads);
    proxy.start();
  }

  /** S3A and the AWS SDK, less what Spark has. */
  static Platform connector(Processes processes) throws Exception {
    return new Platform(
        Platform.of("s3a", processes).jars().stream()
            .filter(
                jar ->
                    jar.toString()
                        .matches(
                            ".*/(hadoop-aws|software/amazon|reactivestreams|wildfly|httpcomponents)/.*"))
            .toList());
  }

  /** Options of both backcast and spark-submit. */
  List<String> options() {
    return Stream.of(
            "endpoint=http://127.0.0.1:" + proxy.getAddress().getPort(),
            "endpoint.region=us-east-1",
            "path.style.access=true",
            "connection.ssl.enabled=false",
            "aws.credentials.provider=org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
            "access.key=dummy",
            "secret.key=dummy",
            "fast.upload.buffer=array",
            // A test may hold a write until another process is ready.
            "connection.timeout=15m",
            "connection.request.timeout=15m")
        .flatMap(setting -> Stream.of("--conf", "spark.hadoop.fs.s3a." + setting))
        .toList();
  }

  void upload(Path folder, String name) throws Exception {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        put("/" + name + "/" + file.getFileName(), BodyPublishers.ofFile(file));
      }
    }
  }

  void handleWrites(WritePolicy next) {
    policy = next;
    refused.clear();
  }

  /** The objects for which S3Mock has answered that the condition failed. */
  List<String> refused() {
    return refused;
  }

  private void put(String key, HttpRequest.BodyPublisher body) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(mock + "/bucket" + key)).PUT(body).build();
    assertThat(client.send(request, BodyHandlers.discarding()).statusCode()).isEqualTo(200);
  }

  private void forward(HttpExchange exchange) throws IOException {
    try (exchange) {
      String method = exchange.getRequestMethod();
      String key = exchange.getRequestURI().getPath();
      HttpRequest.Builder request =
          HttpRequest.newBuilder(URI.create(mock + exchange.getRequestURI()))
              .method(method, BodyPublishers.ofByteArray(exchange.getRequestBody().readAllBytes()));
      Handling handling =
          exchange.getRequestHeaders().containsKey(CONDITION) ? policy.of(key) : Handling.HONOUR;
      exchange
          .getRequestHeaders()
          .forEach(
              (name, values) -> {
                if (!PER_HOP.matcher(name).matches()
                    && !(handling == Handling.IGNORE_CONDITION
                        && name.equalsIgnoreCase(CONDITION))) {
                  values.forEach(value -> request.header(name, value));
                }
              });
      HttpResponse<byte[]> reply;
      // S3 takes each request in one step, and S3Mock does not.
      synchronized (this) {
        reply = client.send(request.build(), BodyHandlers.ofByteArray());
      }
      if (reply.statusCode() == 412) {
        refused.add(key);
      }
      if (handling == Handling.LOSE_REPLY && reply.statusCode() == 200) {
        exchange.sendResponseHeaders(500, -1);
        return;
      }
      reply
          .headers()
          .map()
          .forEach(
              (name, values) -> {
                if (!PER_HOP.matcher(name).matches()
                    || (method.equals("HEAD") && name.equalsIgnoreCase("content-length"))) {
                  exchange.getResponseHeaders().put(name, values);
                }
              });
      exchange.sendResponseHeaders(
          reply.statusCode(), reply.body().length == 0 ? -1 : reply.body().length);
      if (reply.body().length > 0) {
        exchange.getResponseBody().write(reply.body());
      }
    } catch (Exception e) {
      throw new IOException(e);
    }
  }

  @Override
  public void close() {
    proxy.stop(0);
    threads.shutdownNow();
  }
}
