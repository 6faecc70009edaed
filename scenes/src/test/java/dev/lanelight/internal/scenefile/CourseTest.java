package dev.lanelight.internal.scenefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanelight.Backend;
import dev.lanelight.Picture;
import dev.lanelight.Renderer;
import dev.lanelight.io.LoadedScene;
import dev.lanelight.io.Pictures;
import dev.lanelight.io.Scenes;
import dev.lanelight.model.Material;
import dev.lanelight.model.SceneObject;
import dev.lanelight.model.Shading;
import dev.lanelight.model.Term;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares the course scene with the pictures of students, who wrote their own renderer. */
class CourseTest {
  private static final Path PICTURES = Path.of("../../shared/data/course/pictures");

  // The students' pictures are JPEG plots. This is where our 512 pixels lie within them.
  private static final double LEFT = 144.2;
  private static final double TOP = 56.8;
  private static final double SCALE = 369.6 / 512;

  /** Colours are averaged over blocks this wide, since JPEG and resampling blur them. */
  private static final int BLOCK = 8;

  /**
   * The students' vertex normals are not ours: weighting faces by area comes a third nearer to
   * their pictures. That and JPEG leave up to 7.6 levels; an untinted highlight makes 22.
   */
  private static final double MAX_LEVELS = 8;

  private static LoadedScene course;
  private static Picture silhouette;

  @BeforeAll
  static void load() throws IOException {
    assumeTrue(Files.isDirectory(PICTURES), "the course's files are not part of the project");
    course = Scenes.load(Path.of("course/course.yaml"));
    silhouette = render(material -> material.terms(Set.of()));
  }

  @ParameterizedTest
  @EnumSource(names = {"GOURAUD", "PHONG"})
  void picturesAreTheStudentsMirrored(Shading shading) throws IOException {
    for (String name : List.of("ambient", "diffuse", "specular", "full")) {
      Set<Term> terms =
          name.equals("full")
              ? Set.of(Term.values())
              : Set.of(Term.valueOf(name.toUpperCase(Locale.ROOT)));
      Picture ours = render(material -> material.shading(shading).terms(terms));
      String file = shading.name().toLowerCase(Locale.ROOT) + "_" + name;
      assertThat(meanDifference(ours, file)).as(file).isLessThan(MAX_LEVELS);
    }
  }

  @Test
  void comparisonNoticesAnUntintedHighlight() throws IOException {
    Picture ours = render(material -> material.terms(Set.of(Term.SPECULAR)).metallic(false));
    assertThat(meanDifference(ours, "phong_specular")).isGreaterThan(2 * MAX_LEVELS);
  }

  private static Picture render(UnaryOperator<Material.Builder> change) {
    SceneObject model = course.scene().objects().getFirst();
    Material material = change.apply(model.material(0).toBuilder()).build();
    List<SceneObject> objects = List.of(model.toBuilder().materials(List.of(material)).build());
    try (Renderer renderer = Renderer.create(Backend.SCALAR, 1)) {
      return renderer.render(course.scene().toBuilder().objects(objects).build(), course.options());
    }
  }

  /** Returns the mean difference in 8-bit levels, over the blocks that lie wholly on the model. */
  private static double meanDifference(Picture ours, String name) throws IOException {
    Picture theirs = Pictures.load(PICTURES.resolve(name + ".jpg"));
    double sum = 0;
    int blocks = 0;
    for (int top = 0; top < ours.height(); top += BLOCK) {
      for (int left = 0; left < ours.width(); left += BLOCK) {
        double difference = blockDifference(ours, theirs, left, top);
        if (!Double.isNaN(difference)) {
          sum += difference;
          blocks++;
        }
      }
    }
    assertThat(blocks).isGreaterThan(800);
    return sum / blocks;
  }

  /** Returns NaN for a block that holds any background. */
  private static double blockDifference(Picture ours, Picture theirs, int left, int top) {
    int[] sums = new int[3];
    for (int y = top; y < top + BLOCK; y++) {
      for (int x = left; x < left + BLOCK; x++) {
        if (silhouette.argb()[y * ours.width() + x] != 0xff000000) {
          return Double.NaN;
        }
        int row = (int) (TOP + (y + 0.5) * SCALE);
        int column = (int) (LEFT + (ours.width() - x - 0.5) * SCALE);
        int our = ours.argb()[y * ours.width() + x];
        int their = theirs.argb()[row * theirs.width() + column];
        for (int channel = 0; channel < 3; channel++) {
          sums[channel] += (our >> 8 * channel & 255) - (their >> 8 * channel & 255);
        }
      }
    }
    return (Math.abs(sums[0]) + Math.abs(sums[1]) + Math.abs(sums[2])) / (3.0 * BLOCK * BLOCK);
  }
}
