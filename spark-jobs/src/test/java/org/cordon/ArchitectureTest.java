package org.cordon;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A package may use only those before it. */
  private static final List<String> FLOW =
      List.of(
          "base",
          "network",
          "stored",
          "zonal",
          "country",
          "venues",
          "table",
          "shapes",
          "load",
          "formats",
          "files",
          "rezoning",
          "frames",
          "partition",
          "disease",
          "policy",
          "scenario",
          "model",
          "tally",
          "engine",
          "analysis",
          "report",
          "output",
          "run",
          "indicator",
          "study",
          "calibrate",
          "design",
          "cli");

  /** Internal, or renamed in the shaded jar. */
  private static final DescribedPredicate<JavaClass> HIDDEN =
      JavaClass.Predicates.resideInAnyPackage("..internal..", "com.typesafe..", "it.unimi..");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.cordon");

  @Test
  void dataFlowsOneWay() {
    List<String> packages = FLOW.stream().map(name -> "org.cordon.internal." + name).toList();
    assertThat(
            CLASSES.stream()
                .map(JavaClass::getPackageName)
                .distinct()
                .filter(name -> name.contains(".internal.")))
        .containsExactlyInAnyOrderElementsOf(packages);
    for (int i = 0; i < packages.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(packages.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages.subList(i + 1, packages.size()).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void networksAndTheModelKnowNothingOfSpark() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..network",
            "..zonal",
            "..country",
            "..venues",
            "..module",
            "..model",
            "..disease",
            "..policy",
            "..tally",
            "..analysis")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "org.apache.hadoop..", "scala..")
        .check(CLASSES);
  }

  @Test
  void builtInModulesUseTheSameInterfaceAsAUsers() {
    noClasses()
        .that()
        .resideInAnyPackage("..module", "..disease", "..policy")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("..internal..")
                .and(
                    JavaClass.Predicates.resideOutsideOfPackages(
                        "..base", "..disease", "..policy")))
        .check(CLASSES);
  }

  @Test
  void theApiHandsOutNothingInternal() {
    noMethods()
        .that()
        .arePublic()
        .and()
        .areDeclaredInClassesThat()
        .resideInAnyPackage("org.cordon", "org.cordon.module")
        .should()
        .haveRawReturnType(HIDDEN)
        .orShould()
        .haveRawParameterTypes(
            DescribedPredicate.describe("hidden", types -> types.stream().anyMatch(HIDDEN)))
        .check(CLASSES);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void scalaTestIsNotOnTheClassPath() {
    assertThat(getClass().getResource("/com/holdenkarau/spark/testing/JavaRDDComparisons.class"))
        .isNotNull();
    assertThat(getClass().getResource("/org/scalatest/Suite.class")).isNull();
  }
}
