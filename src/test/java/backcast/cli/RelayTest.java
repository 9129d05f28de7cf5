package backcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.testing.Cli;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RelayTest {
  @TempDir private Path scratch;

  @Test
  void whatIsSentIsReceivedOnce() {
    String file = scratch.resolve("outcome.json").toString();
    Cli direct = Cli.run("run", "--input", "market");
    assertThat(direct.status()).isEqualTo(2);

    assertThat(relay("--send", file, "run", "--input", "market")).isEqualTo(direct);
    assertThat(relay("--receive", file)).isEqualTo(direct);
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void aDriverThatWasKilledIsAFailure() throws IOException {
    Path begun = Files.createFile(scratch.resolve("outcome.json"));
    for (Path file : List.of(begun, scratch.resolve("never.json"))) {
      Cli received = relay("--receive", file.toString());
      assertThat(received.status()).isEqualTo(1);
      assertThat(new ObjectMapper().readTree(received.out()).get("status").asText())
          .isEqualTo("failed");
      assertThat(received.err()).contains("The driver left no outcome");
    }
  }

  private static Cli relay(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Relay.execute(new PrintWriter(out), new PrintWriter(err), args);
    return new Cli(status, out.toString(), err.toString());
  }

  @Test
  void aFileThatIsNoOutcomeIsNeitherReplacedNorRemoved() throws IOException {
    for (String content : List.of("qse,mwh\n", "{}")) {
      Path other = Files.writeString(scratch.resolve("other"), content);
      assertThat(relay("--send", other.toString(), "rules").status()).isEqualTo(1);
      assertThat(relay("--receive", other.toString()).status()).isEqualTo(1);
      assertThat(other).hasContent(content);
    }
  }
}
