package backcast;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.cli.Main;
import backcast.engine.publish.RunsTable;
import backcast.files.rules.RuleFiles;
import backcast.model.subject.Catalog;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.testing.Cli;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What the release promised still holds. Each file in src/test/resources/released lists one part of
 * its surface, a fact a line. To record a new release, run this on it with -Drelease.
 */
class ReleasedTest {
  /** Ends a line that asks something of the user: it may go, but no released thing may gain one. */
  private static final String REQUIRED = " is required";

  @Test
  void thePublicApi() throws IOException {
    List<String> facts = new ArrayList<>();
    for (JavaClass found :
        new ClassFileImporter()
            .withImportOption(place -> !place.contains("Test"))
            .importPackages("backcast.api")) {
      Class<?> type = found.reflect();
      if (Modifier.isPublic(type.getModifiers())) {
        facts.add(type.toGenericString() + " extends " + type.getGenericSuperclass());
        Stream.of(type.getGenericInterfaces())
            .forEach(face -> facts.add(type + " implements " + face));
        Stream.of(type.getFields()).forEach(field -> facts.add(field.toGenericString()));
        Stream.concat(Stream.of(type.getConstructors()), Stream.of(type.getMethods()))
            .filter(member -> member.getDeclaringClass() == type)
            .forEach(member -> facts.add(member.toGenericString()));
      }
    }
    holds("api", facts);
  }

  @Test
  void theFlagsOfEveryCommand() throws IOException {
    List<String> facts = new ArrayList<>();
    new CommandLine(Main.class)
        .getSubcommands()
        .forEach(
            (name, command) -> {
              for (ArgSpec arg : command.getCommandSpec().args()) {
                List<String> flags =
                    arg instanceof OptionSpec option
                        ? List.of(option.names())
                        : List.of("ARGUMENT");
                for (String flag : flags) {
                  String it = name + " " + flag;
                  facts.add(it + (arg.arity().min() == 0 ? " may stand alone" : " takes a value"));
                  if (arg.isMultiValue()) {
                    facts.add(it + " may be repeated");
                  }
                  if (!arg.splitRegex().isEmpty()) {
                    facts.add(it + " splits at " + arg.splitRegex());
                  }
                  if (arg.required() && arg.group() == null) {
                    facts.add(it + REQUIRED);
                  }
                }
              }
            });
    holds("flags", facts);
  }

  @Test
  void theColumnsOfEveryTable() throws IOException {
    List<String> facts = new ArrayList<>();
    for (Table table : Catalog.INPUTS) {
      for (Column column : table.columns()) {
        String it = table + " " + column.name();
        facts.add(it + " is read as " + column.type());
        column.choices().forEach(choice -> facts.add(it + " may be " + choice));
        if (!column.optional()) {
          facts.add(it + REQUIRED);
        }
      }
    }
    for (Table table :
        Stream.concat(Catalog.RESULTS.stream(), Stream.of(RunsTable.RUNS)).toList()) {
      for (Column column : table.columns()) {
        facts.add(
            table
                + " "
                + column.name()
                + " is written as "
                + column.type()
                + (column.key() ? " key" : "")
                + " in place "
                + (table.indexOf(column.name()) + 1));
      }
    }
    holds("columns", facts);
  }

  @Test
  void theBuiltInRuleSetsAndTheKeysOfRuleFiles() throws IOException {
    List<String> facts = new ArrayList<>();
    for (String name : RuleFiles.BUILT_IN) {
      facts.add(name + " is built in");
      Cli.succeed("rules", name)
          .out()
          .lines()
          .filter(line -> line.matches("\\w+:.*"))
          .forEach(line -> facts.add(line.substring(0, line.indexOf(':')) + " is a key"));
    }
    holds("rules", facts);
  }

  private static void holds(String part, List<String> facts) throws IOException {
    Path baseline = Path.of("src/test/resources/released", part + ".txt");
    if (System.getProperty("release") != null) {
      Files.write(baseline, new TreeSet<>(facts));
    }
    List<String> released = Files.readAllLines(baseline);
    assertThat(released).isNotEmpty();
    assertThat(released.stream().filter(fact -> !fact.endsWith(REQUIRED) && !facts.contains(fact)))
        .as("released, and now gone or changed")
        .isEmpty();
    List<String> owners = released.stream().map(ReleasedTest::owner).toList();
    assertThat(
            facts.stream()
                .filter(
                    fact ->
                        fact.endsWith(REQUIRED)
                            && owners.contains(owner(fact))
                            && !released.contains(fact)))
        .as("not required by the release")
        .isEmpty();
  }

  /** The command or the table. */
  private static String owner(String fact) {
    return fact.substring(0, fact.indexOf(' '));
  }
}
