package backcast.operations;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.testing.Cli;
import backcast.testing.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shell scripts' own decisions, with stand-ins for Java, Maven and the clock. */
class ScriptsIT {
  @TempDir private Path home;
  private Processes processes;

  @BeforeEach
  void makeACheckout() throws IOException {
    processes = new Processes(home);
    for (String folder : List.of("jobs", "src/main", "jdk/bin")) {
      Files.createDirectories(home.resolve(folder));
    }
    for (String file : List.of("jobs/backcast", "jobs/monthly", "jobs/jvm.options", "pom.xml")) {
      Files.copy(Path.of(file), home.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
    }
    Files.writeString(home.resolve("src/main/A.java"), "a");
    Files.writeString(home.resolve("src/main/B.java"), "b");
    standIn("java", "printf '%s\\n' \"$@\" \"ip=${SPARK_LOCAL_IP:-}\"");
    standIn(
        "mvn",
        """
        if grep -q broken src/main/A.java; then echo 'A.java does not compile'; exit 1; fi
        mkdir -p target/launcher/maven
        touch target/launcher/maven/backcast.jar spark.jar
        printf %s "$PWD/spark.jar" >target/launcher/libraries
        """);
  }

  @AfterEach
  void stop() {
    processes.close();
  }

  @Test
  void theLauncherBuildsWhenSourcesChangeOrLibrariesGoAndOnlyThen() throws Exception {
    assertThat(builds()).isTrue();
    assertThat(builds()).isFalse();
    Files.setLastModifiedTime(
        Files.writeString(home.resolve("src/main/A.java"), "c"), FileTime.fromMillis(0));
    assertThat(builds()).as("a change with an old time").isTrue();
    Files.delete(home.resolve("src/main/B.java"));
    assertThat(builds()).as("a deleted source").isTrue();
    Files.delete(home.resolve("spark.jar"));
    assertThat(builds()).as("a lost Maven repository").isTrue();
    assertThat(builds()).isFalse();
  }

  @Test
  void aFailedBuildNeverRunsTheOldProgram() throws Exception {
    assertThat(builds()).isTrue();
    Files.writeString(home.resolve("src/main/A.java"), "broken");
    for (int attempt = 0; attempt < 2; attempt++) {
      Cli failed = run("backcast", "rules");
      assertThat(failed.status()).isEqualTo(1);
      assertThat(failed.err()).contains("A.java does not compile", "The build failed");
      assertThat(failed.out()).isEmpty();
    }
  }

  @Test
  void theLauncherTakesTheHeapAndPassesSparksOptionsOn() throws Exception {
    assertThat(
            run(
                    "backcast",
                    "--master=spark://127.0.0.1:1",
                    "--heap",
                    "3g",
                    "run",
                    "--conf",
                    "a=b c",
                    "--",
                    "--heap")
                .out()
                .lines())
        .contains("-Xmx3g")
        .endsWith(
            "run", "--master", "spark://127.0.0.1:1", "--conf", "a=b c", "--", "--heap", "ip=");
    assertThat(run("backcast", "run", "--conf=spark.driver.memory=2g").out().lines())
        .contains("-Xmx2g")
        .endsWith("run", "ip=127.0.0.1");
    assertThat(run("backcast", "run", "--heap", "4"))
        .isEqualTo(
            new Cli(2, "", "backcast: The heap size '4' is not a size such as 4g or 1500m.\n"));
  }

  @ParameterizedTest
  @CsvSource({"1.8.0_402, 8", "11.0.22, 11", "25, 25"})
  void aJavaThatSparkCannotUseIsNamed(String release, int feature) throws Exception {
    Files.writeString(home.resolve("jdk/release"), "JAVA_VERSION=\"" + release + "\"\n");
    Cli refused = run("backcast", "rules");
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("Spark needs Java 17 or 21", "is Java " + feature + ".");
  }

  @ParameterizedTest
  @CsvSource({"2007 01, 2006-12", "2006 09, 2006-08", "2006 08, 2006-07", "2006 12, 2006-11"})
  void theMonthlyScriptSettlesThePreviousMonth(String today, String month) throws Exception {
    standIn("date", "echo " + today);
    assertThat(run("monthly", "--input", "my market").out().lines())
        .containsSequence("run", "--from", month, "--to", month, "--json", "--input", "my market");
  }

  @Test
  void theMonthlyScriptRefusesWhatIsNoMonth() throws Exception {
    assertThat(run("monthly", "2006-13", "--input", "market"))
        .isEqualTo(new Cli(2, "", "monthly: '2006-13' is not a month such as 2006-04.\n"));
  }

  @Test
  void theMonthlyScriptCanSubmit() throws Exception {
    Cli submitted =
        processes
            .start(
                Map.of("BACKCAST_SUBMIT", "echo spark-submit my.jar"),
                home.resolve("jobs/monthly"),
                "2006-04",
                "--input",
                "m")
            .succeed();
    assertThat(submitted.out())
        .isEqualTo("spark-submit my.jar run --from 2006-04 --to 2006-04 --json --input m\n");
  }

  @Test
  void aGoodMonthlyRunGivesCronNothingToMailEvenWhenItBuilds() throws Exception {
    Cli monthly = run("monthly", "2006-04", "--input", "market");
    assertThat(monthly.err()).isEmpty();
    assertThat(monthly.out().lines()).contains("-Dbackcast.terminal=false", "2006-04");
  }

  @ParameterizedTest
  @CsvSource({
    "0, Warning: late.",
    "1, INFO started|Warning: late.",
    "2, INFO started|Warning: late."
  })
  void aSubmittedRunShowsSparksLogOnlyWhenItFails(int status, String shown) throws Exception {
    standIn("submit", "echo '{}'; printf 'INFO started\\nWarning: late.\\n' >&2; exit " + status);
    Cli submitted =
        processes
            .start(
                Map.of("BACKCAST_SUBMIT", home.resolve("jdk/bin/submit").toString()),
                home.resolve("jobs/monthly"),
                "2006-04")
            .finish();
    assertThat(submitted).isEqualTo(new Cli(status, "{}\n", shown.replace('|', '\n') + "\n"));
  }

  private boolean builds() throws Exception {
    Cli result = run("backcast", "rules");
    assertThat(result.status()).as(result.err()).isZero();
    return result.err().contains("Building");
  }

  private Cli run(String script, String... arguments) throws Exception {
    Map<String, String> environment =
        Map.of(
            "JAVA_HOME",
            home.resolve("jdk").toString(),
            "PATH",
            home.resolve("jdk/bin") + ":" + System.getenv("PATH"));
    return processes
        .start(environment, home.resolve("jobs/" + script), List.of(arguments))
        .finish();
  }

  private void standIn(String name, String script) throws IOException {
    Path file = Files.writeString(home.resolve("jdk/bin/" + name), "#!/bin/sh\n" + script + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }
}
