package dev.lanelight.internal.scenefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lanelight.io.BadFileException;
import dev.lanelight.io.Scenes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every mistake gets one line with the file, the line, the cause and what to do. */
class SceneErrorsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "camra: {} | unknown key 'camra' in a scene; did you mean 'camera'?",
        "maxDepth: 3 | did you mean 'max-depth'?",
        "material: {colour: 1} | unknown key 'colour' in a material; did you mean 'color'?",
        "camera: {position: [1, 2, 3]} | in a camera; use eye, target, up,",
        "camera: {fov:30} | put a space after the colon",
        "camera: {fov: 30,5} | write decimals with a point",
        "shading: gourad | shading: unknown value 'gourad'; did you mean 'gouraud'?",
        "material: gold | there is no material 'gold'; none is defined",
        "materials: {brass: {}, dull: {base: bras}} | did you mean 'brass'?",
        "materials: {a: {base: b}, b: {base: a}} | the material 'a' refers to itself",
        "definitions: {a: {group: [{use: a}]}} | the definition 'a' refers to itself",
        "definitions: {a: &a {group: [*a]}} | *a needs an anchor &a that ends before it",
        "version: 1 | the key 'version' is already on line 1",
        "ambient: .nan | but found '.nan'",
        "ambient: NaN | but found 'NaN'",
        "ambient: 1e999 | too large",
        "ambient: [1, -1, 1] | must be 0 or more, not -1",
        "background: #ffffff | \"#rrggbb\" in quotes, but found nothing",
        "material: {color: #ffffff} | put the colour in quotes",
        "`\tfloor: true` | cannot be indented with tabs",
        "material: {textures: {color: \"C:\\maps\\a.png\"}} | use / or single quotes",
        "floor: maybe | expected true or false, but found 'maybe'",
        "aa: 2 | must be 1, 4 or 16",
        "size: 0x10 | not 0x10",
        "camera: {eye: [1, 2]} | eye: expected three numbers, as in [x, y, z], but found a list of"
            + " 2",
        "camera: {eye: [1, 1, 1], target: [1, 1, 1]} | the same point",
        "camera: {eye: [1, 1, 1], view: top} | view: cannot be used together with 'eye'",
        "lights: [{color: 1}] | add one of the keys point, sun, line or headlight",
        "lights: [{sun: [0, 0, 0]}] | must be a direction",
        "depth-cue: {near: 2} | the key 'far' is missing",
        "materials: {unused: {opacity: 2}} | opacity must be from 0 to 1, not 2",
        "material: {textures: {normal: {solid: wood}}} | a normal map must be an image",
        "material: {textures: {color: scene.yaml}} | color: scene.yaml",
        "definitions: {a: {mesh: nowhere.ply}} | cannot find nowhere.ply",
        "definitions: {a: {include: scen.yaml}} | did you mean 'scene.yaml'?",
        "definitions: {a: {mesh: scene.yaml}} | use 'include'",
        "definitions: {a: {include: ./scene.yaml}} | includes itself",
        "definitions: {a: {shape: box, scale: [1, 0, 1]}} | flattens the object",
        "definitions: {a: {shape: box, tube: 1}} | only a torus or a knot",
        "definitions: {a: {shape: knot, winding: [2, 4]}} | share a factor",
        "definitions: {a: {equation: x^2 + w}} | column 7 of the equation",
        "definitions: {a: {equation: x, bound: 0}} | bound: the bounding radius must be above 0",
        "definitions: {a: {mesh: {positions: [[0, 0, 0]], faces: [[0, 0, 1]]}}} | from 0 to 0",
        "definitions: {a: {mesh: {positions: [[0, 0, 0]], uvs: [], points: [0]}}} | each of the 1",
        "--- {version: 1} | a second document",
        "floor: a\1b | U+0001"
      })
  void onTheThirdLine(String line, String cause) throws IOException {
    assertThat(refusal("version: 1\nobjects: []\n" + line + "\n"))
        .containsPattern("^(\\./)?scene.yaml:3: ")
        .contains(cause);
  }

  @Test
  void newerVersionIsRefusedBeforeItsNewKeys() throws IOException {
    assertThat(refusal("portals: []\nversion: 2\n"))
        .isEqualTo(
            "scene.yaml:2: scene-file version 2 is newer than this Lanelight, which reads version"
                + " 1; upgrade Lanelight");
  }

  @Test
  void filesThatAreNoScenes() throws IOException {
    assertThat(refusal("objects: []")).contains("start the file with 'version: 1'");
    assertThat(refusal("# nothing\n")).contains("the file is empty");
    assertThat(refusal("- a\n- b\n")).contains("expected a scene");
    assertThat(refusal("[".repeat(100_000))).contains("nested more than");
  }

  @ParameterizedTest
  @CsvSource({"shape: box", "group: []"})
  void aliasBombIsCountedAndNotExpanded(String leaf) throws IOException {
    StringBuilder text = new StringBuilder("version: 1\nobjects:\n- &a0 {" + leaf + "}\n");
    for (int i = 1; i < 30; i++) {
      text.append("- &a%s {group: [%s]}\n".formatted(i, ("*a" + (i - 1) + ",").repeat(9)));
    }
    assertThat(refusal(text.toString())).startsWith("scene.yaml:10: ").contains("1000000 objects");
  }

  @Test
  void longChainOfDefinitionsDoesNotOverflowTheStack() throws IOException {
    StringBuilder text = new StringBuilder("version: 1\nobjects: [{use: a5000}]\ndefinitions:\n");
    text.append(" a0: {shape: box}\n");
    for (int i = 1; i <= 5000; i++) {
      text.append(" a%s: {use: a%s}\n".formatted(i, i - 1));
    }
    assertThat(refusal(text.toString())).contains("nested more than");
  }

  @Test
  void repeatedScalingThatOverflowsIsRefused() throws IOException {
    assertThat(refusal("version: 1\nobjects:\n- {shape: box, repeat: {count: 999, scale: 10}}"))
        .startsWith("scene.yaml:3: ")
        .contains("out of range");
  }

  @Test
  void damagedFilesLoadOrAreRefusedInOneLine() throws IOException {
    for (String name : new String[] {"triangle.ply", "two texels.png", "other-keys.scene.json"}) {
      Files.copy(Version1Test.FOLDER.resolve(name), folder.resolve(name));
    }
    String whole =
        Files.readString(Version1Test.FOLDER.resolve("every-key.yaml"))
            .replaceAll(".*equation.*\n", "");
    String marks = "[]{},:-#&*!\"'\n 0e.\\%?|>";
    Random random = new Random(5);
    int refused = 0;
    for (int i = 0; i < 300; i++) {
      StringBuilder text = new StringBuilder(whole);
      text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
      try {
        Scenes.load(Files.writeString(folder.resolve("scene.yaml"), text));
      } catch (BadFileException e) {
        assertThat(e.getMessage()).matches(".*scene.yaml:\\d+: .*");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(200);
  }

  private String refusal(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("scene.yaml"), text);
    BadFileException refusal =
        catchThrowableOfType(BadFileException.class, () -> Scenes.load(file));
    assertThat(refusal).as("the refusal").isNotNull();
    assertThat(refusal.getMessage()).hasLineCount(1);
    return refusal.getMessage().replace(folder + File.separator, "");
  }
}
