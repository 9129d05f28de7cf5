package backcast;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.api.Backcast;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .importUrl(Backcast.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void formulasKnowNothingOfSpark() {
    noClasses()
        .that()
        .resideInAnyPackage("backcast.model..", "backcast.subjects.*")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.apache.spark..",
            "org.apache.hadoop..",
            "io.delta..",
            "scala..",
            "backcast.engine..",
            "backcast.cli..")
        .check(SOURCE);
  }

  /** The simulator invents subjects' input, and {@code procure} is a command of one subject. */
  @Test
  void onlySubjectsNameASubject() {
    noClasses()
        .that()
        .resideOutsideOfPackages("backcast.subjects..", "backcast.simulation..")
        .and()
        .haveNameNotMatching("backcast\\.cli\\.Procure.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("backcast.subjects..")
        .check(SOURCE);
  }

  @Test
  void subjectsDoNotDependOnEachOtherInACircle() {
    slices().matching("backcast.subjects.(*)..").should().beFreeOfCycles().check(SOURCE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"backcast.cli..", "backcast.api.."})
  void nothingImportsAnEntryPoint(String entry) {
    noClasses()
        .that()
        .resideOutsideOfPackage(entry)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(entry)
        .check(SOURCE);
  }

  /** A nested type is read with its owner's name, so two of those may be alike. */
  @Test
  void aTopLevelTypeSharesItsNameWithNoOther() {
    Map<String, Long> uses =
        SOURCE.stream()
            .collect(Collectors.groupingBy(JavaClass::getSimpleName, Collectors.counting()));
    assertThat(SOURCE.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> uses.get(name) > 1 && !name.equals("package-info"))
        .isEmpty();
  }

  @Test
  void oneClassTouchesSparkInternals() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.SparkInternals(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.apache.spark.sql.execution..",
            "org.apache.spark.sql.catalyst..",
            "org.apache.spark.sql.internal..",
            "org.apache.spark.serializer..",
            "org.apache.spark.sql.delta..")
        .check(SOURCE);
  }

  @Test
  void twoClassesTouchDeltaKernelInternals() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(DeltaFile|DeltaVersion)")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.delta.kernel.internal..")
        .check(SOURCE);
  }

  @Test
  void thePublicApiShowsOnlyJavaSparkSqlAndItself() {
    List<String> shown =
        SOURCE.stream()
            .filter(type -> type.getPackageName().equals("backcast.api"))
            .flatMap(type -> type.getCodeUnits().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream())
            .filter(type -> !type.isPrimitive())
            .map(JavaClass::getPackageName)
            .distinct()
            .toList();

    assertThat(shown)
        .contains("org.apache.spark.sql")
        .allMatch(name -> name.matches("java\\..*|backcast\\.api|org\\.apache\\.spark\\.sql"));
  }
}
