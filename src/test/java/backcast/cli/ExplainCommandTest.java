package backcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.report.Terminal;
import backcast.testing.Cases;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class ExplainCommandTest {
  @Test
  void readsTheRampFromTheMonthBefore() throws IOException {
    String input = Cases.named("oomc-across-months").input().toString();
    JsonNode json =
        new ObjectMapper()
            .readTree(
                explain(input, "--rules zonal --day 2006-07-01 --hour 2 --resource UNIT_1 --json"));
    assertThat(json.at("/rows/0/published/payment").asText()).isEqualTo("-7155.00");
    assertThat(json.get("simulated").asBoolean()).isFalse();
  }

  @Test
  void saysThatTheSampleIsSimulated() {
    assertThat(
            explain("data-samples/market", "--rules prr666 --day 2006-09-12 --hour 17 --qse BIRCH"))
        .containsSubsequence(
            Terminal.SIMULATED, "Result in qse_hourly for qse=BIRCH (simulated input)");
  }

  private static String explain(String input, String options) {
    StringWriter out = new StringWriter();
    String[] args =
        Stream.concat(Stream.of("--input", input), Stream.of(options.split(" ", -1)))
            .toArray(String[]::new);
    assertThat(new CommandLine(new ExplainCommand()).setOut(new PrintWriter(out)).execute(args))
        .isZero();
    return out.toString();
  }
}
