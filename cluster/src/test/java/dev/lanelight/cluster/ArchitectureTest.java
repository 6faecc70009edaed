package dev.lanelight.cluster;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The direction of dependencies above the core. It lives here, where every module is in view. */
class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(
              location ->
                  !location.contains("lanelight-core") && !location.contains("/core/target/"))
          .withImportOption(location -> !location.contains("/simd/"))
          .importPackages("dev.lanelight");

  /** Each of these, with the packages inside it, may use only those before it. */
  private static final List<String> SCENES =
      List.of(
          "internal.asset",
          "internal.shape",
          "internal.image",
          "internal.parse",
          "internal.assembly",
          "internal.inplace",
          "internal.format",
          "internal.scenefile",
          "io",
          "internal.load");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.lanelight.(**)").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void scenePackagesUseOnlyLowerOnes() {
    for (int i = 0; i < SCENES.size(); i++) {
      String[] higher =
          Stream.concat(SCENES.stream().skip(i + 1), Stream.of("job", "viewer", "cli", "cluster"))
              .map(ArchitectureTest::tree)
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(tree(SCENES.get(i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(higher)
          .check(ALL);
    }
  }

  @Test
  void theJobKnowsNoFrontEnd() {
    noClasses()
        .that()
        .resideInAPackage(tree("job"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            tree("viewer"), tree("cli"), tree("cluster"), "picocli..", "org.apache..")
        .check(ALL);
  }

  @Test
  void frontEndsDoNotUseEachOther() {
    noClasses()
        .that()
        .resideInAPackage(tree("cluster"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(tree("cli"), tree("viewer"))
        .check(ALL);
    noClasses()
        .that()
        .resideInAPackage(tree("viewer"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(tree("cli"), tree("cluster"), "picocli..", "org.apache..")
        .check(ALL);
    noClasses()
        .that()
        .resideInAPackage(tree("cli"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(tree("cluster"), "org.apache..")
        .check(ALL);
  }

  @Test
  void theJobAndFrontEndsUseFewInternals() {
    DescribedPredicate<JavaClass> hidden =
        JavaClass.Predicates.resideInAPackage(tree("internal"))
            .and(
                JavaClass.Predicates.resideOutsideOfPackages(
                    tree("internal.asset"),
                    tree("internal.image"),
                    tree("internal.load"),
                    tree("internal.scenefile"),
                    tree("internal.schedule")));
    noClasses()
        .that()
        .resideInAnyPackage(tree("job"), tree("viewer"), tree("cli"), tree("cluster"))
        .should()
        .dependOnClassesThat(hidden)
        .check(ALL);
  }

  @Test
  void eachPackageOfTheJobAndFrontEndsSaysWhatItIsFor() {
    for (JavaClass type :
        ALL.that(
            JavaClass.Predicates.resideInAnyPackage(
                tree("job"), tree("viewer"), tree("cli"), tree("cluster")))) {
      String[] names = type.getPackageName().split("\\.");
      assertThat(
              Path.of(
                  "..", names[2], "src/main/java", String.join("/", names), "package-info.java"))
          .exists();
    }
  }

  private static String tree(String name) {
    return "dev.lanelight." + name + "..";
  }
}
