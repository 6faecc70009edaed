package dev.lanelight.simd;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.lanelight.internal.kernel.KernelGroup;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Dependencies run one way, so there are no cycles, and the vector twins mirror the scalar ones.
 */
class ArchitectureTest {
  private static final String INTERNAL = "dev.lanelight.internal.";
  private static final String SIMD = "dev.lanelight.simd.";

  /** A package may use those before it. {@code api} is {@code dev.lanelight} without the facade. */
  private static final List<String> ORDER =
      List.of(
          "algebra",
          "model",
          "api",
          "kernel",
          "schedule",
          "sampling",
          "texture",
          "material",
          "geometry",
          "camera",
          "raster",
          "ray",
          "light",
          "shading",
          "film",
          "integrator",
          "Renderer",
          "simd");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.lanelight");

  @Test
  void everyPackageHasItsPlaceInTheOrder() {
    assertThat(CLASSES.stream().map(ArchitectureTest::layer).distinct())
        .containsExactlyInAnyOrderElementsOf(ORDER);
  }

  @Test
  void noPackageUsesALaterOne() {
    List<String> upwards =
        CLASSES.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> use.getTargetClass().getPackageName().startsWith("dev.lanelight"))
            .filter(
                use ->
                    ORDER.indexOf(layer(use.getTargetClass()))
                        > ORDER.indexOf(layer(use.getOriginClass())))
            .map(Dependency::getDescription)
            .toList();
    assertThat(upwards).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(KernelGroup.class)
  void twinsLieInMirroredPackages(KernelGroup group) {
    JavaClass vector = CLASSES.get(new VectorBackend().vectorTwin(group).getClass());
    JavaClass kernels = vector.getRawInterfaces().iterator().next();
    String stage = layer(kernels);
    assertThat(kernels.getSubclasses().stream().map(JavaClass::getName))
        .containsExactlyInAnyOrder(
            INTERNAL + stage + ".Scalar" + kernels.getSimpleName(),
            SIMD + stage + ".Vector" + kernels.getSimpleName());
  }

  @Test
  void everyVectorPackageMirrorsOneOfTheCore() {
    assertThat(
            CLASSES.stream()
                .map(JavaClass::getPackageName)
                .filter(name -> name.startsWith(SIMD))
                .distinct())
        .isNotEmpty()
        .allMatch(name -> CLASSES.containPackage(name.replace(SIMD, INTERNAL)));
  }

  private static String layer(JavaClass type) {
    String name = type.getPackageName();
    if (name.equals("dev.lanelight")) {
      return type.getBaseComponentType().getName().matches(".*\\.Renderer(\\$.*)?")
          ? "Renderer"
          : "api";
    }
    return name.replace(INTERNAL, "").replace("dev.lanelight.", "").replaceAll("\\..*", "");
  }
}
