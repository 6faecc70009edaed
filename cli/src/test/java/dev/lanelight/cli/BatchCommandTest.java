package dev.lanelight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.cli.terminal.Terminal;
import dev.lanelight.job.Session;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

class BatchCommandTest {
  @TempDir Path folder;

  @Test
  void everyLineIsAnsweredAndNoneEndsTheBatch() throws IOException {
    String lines =
        """
        not json
        {"render": 1}

        []
        ["batch"]
        ["render", null]
        ["render", "demo:knot:1k"] 1
        ["render", "demo:knot:1k", "--nonsense"]
        ["render", "-"]
        ["render", "demo:knot:1k", "-o", "-"]
        ["info", "absent.obj"]
        ["render", "--help"]
        ["info", "demo:knot:1k", "demo:knot:2k", "--json"]\
        """;
    List<JsonNode> answers = Run.withInput(lines, "batch").exits(0).json();
    assertThat(answers).hasSize(13);
    for (JsonNode answer : answers.subList(0, 11)) {
      assertThat(answer.get("exit").asInt()).as("%s", answer).isEqualTo(2);
      assertThat(answer.at("/results/0/error").asString()).isNotEmpty();
    }
    assertThat(answers.get(11).toString()).isEqualTo("{\"exit\":0,\"results\":[]}");
    assertThat(answers.get(12).get("results")).hasSize(2);
  }

  @Test
  void picturesAreThoseOfSeparateCommands() throws IOException {
    Path batched = folder.resolve("batched.png");
    Path alone = folder.resolve("alone.png");
    try (Session session = new Session()) {
      for (String options :
          List.of(
              "--aa 1",
              "--color 1,0,0",
              "--color 0,1,0",
              "--color 0,1,0 --floor",
              "--method raytrace",
              "--prepare never",
              "--color-space linear --threads 1",
              "--aa 4")) {
        String command = "render demo:knot:3k --size 40x30 " + options + " -o";
        inSession(session, command, batched);
        Run.of(command, alone).exits(0);
        assertThat(batched).as(options).hasSameBinaryContentAs(alone);
      }
    }
  }

  @Test
  void anInputIsLoadedAgainOnlyWhenOneOfItsFilesChanges() throws IOException {
    Path mesh = Models.texturedObj(folder.resolve("wall.obj"), "wood.png");
    Path other = Run.write(folder.resolve("other.obj"), Run.OBJ);
    Path texture = folder.resolve("wood.png");
    Object[] render = {"render --size 16x16", mesh, "-o", folder.resolve("out.png")};
    try (Session session = new Session()) {
      assertThat(inSession(session, render).get("warnings")).hasSize(1);
      inSession(session, "info", other);
      JsonNode again = inSession(session, render);
      assertThat(again.get("loadMs").asDouble()).isZero();
      assertThat(again.get("warnings")).hasSize(1);

      Models.texture(texture, 2);
      assertThat(inSession(session, render).get("warnings")).isEmpty();
      assertThat(inSession(session, "render", mesh, "-o", texture).get("error").asString())
          .contains("texture");

      FileTime time = Files.getLastModifiedTime(other);
      Files.setLastModifiedTime(Run.write(other, Run.OBJ.replace("v 3", "v 7")), time);
      assertThat(inSession(session, "info", other).at("/bounds/max/0").asInt()).isEqualTo(7);
      Files.delete(other);
      assertThat(inSession(session, "info", other).has("error")).isTrue();
    }
  }

  @Test
  void aMeshThatKeepsComingIsPrepared() {
    Object[] render = {"render demo:knot:20k --size 16x16 -o", folder.resolve("out.png")};
    try (Session session = new Session()) {
      assertThat(inSession(session, render).get("prepared").asBoolean()).isFalse();
      for (int i = 0; i < 20; i++) {
        inSession(session, render);
      }
      assertThat(inSession(session, render).get("prepared").asBoolean()).isTrue();
    }
  }

  private static JsonNode inSession(Session session, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PrintStream err = new PrintStream(OutputStream.nullOutputStream(), true, UTF_8);
    List<String> words = Run.words(arguments);
    words.add("--json");
    Main.run(
        new Terminal(InputStream.nullInputStream(), out, err, false, false),
        session,
        words.toArray(String[]::new));
    return new ObjectMapper().readTree(out.toString(UTF_8));
  }
}
