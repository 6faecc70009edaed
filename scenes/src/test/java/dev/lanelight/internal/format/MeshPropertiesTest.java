package dev.lanelight.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.format.SampleFormat.Sample;
import dev.lanelight.model.Bounds;
import dev.lanelight.model.Vec3;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every format, on seeded random meshes. */
class MeshPropertiesTest {
  private static final Sample SMALL = Sample.random(new Random(1), 9, 6);

  @ParameterizedTest
  @EnumSource
  void readsBackWhatWasWritten(SampleFormat format) throws IOException {
    Random random = new Random(format.ordinal());
    for (int i = 0; i < 30; i++) {
      Sample sample = Sample.random(random, random.nextInt(3, 60), random.nextInt(1, 90));
      Loaded loaded = Loaded.of(format.fileName(), format.write(sample));
      assertThat(loaded.corners()).isEqualTo(sample.cornerPositions());
      assertThat(loaded.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void readsManyChunksFromDisk(SampleFormat format, @TempDir Path folder) throws IOException {
    Sample sample = Sample.random(new Random(2), 15_000, 25_000);
    Path file = Files.write(folder.resolve(format.fileName()), format.write(sample));
    assertThat(Loaded.of(file).corners()).isEqualTo(sample.cornerPositions());
  }

  @ParameterizedTest
  @EnumSource
  void recognisesContentUnderAnyNameAndGzipped(SampleFormat format) throws IOException {
    for (String name : List.of("-", "wrong.obj", "wrong.ply", "wrong.STL", "wrong.glb.gz")) {
      for (byte[] bytes : List.of(format.write(SMALL), gzip(format.write(SMALL)))) {
        assertThat(Loaded.of(name, bytes).corners()).as(name).isEqualTo(SMALL.cornerPositions());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"OBJ", "OFF", "PLY_TEXT", "STL_TEXT", "GLTF"})
  void readsTextHoweverItWasSaved(SampleFormat format) throws IOException {
    String text = new String(format.write(SMALL), StandardCharsets.US_ASCII);
    List<String> forms =
        new ArrayList<>(
            List.of(
                "\ufeff" + text,
                text.replace("\n", "\r\n"),
                text.replace("\n", "\r"),
                text.replace("\n", " \r\r\n\n\t"),
                text.replace(" ", "\t "),
                text.strip(),
                text + "\u001a"));
    if (format != SampleFormat.GLTF) {
      forms.add(text.toUpperCase(Locale.ROOT));
      forms.add(text.replace("\n", " # Größe\n"));
      forms.add(text.replace(" ", "\u00a0"));
      forms.add(text.replace('.', ','));
      forms.add(text.replace('-', '\u2212'));
    }
    for (String form : forms) {
      for (String name : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-32LE", "windows-1252")) {
        if (Charset.forName(name).newEncoder().canEncode(form)
            && !(name.equals("UTF-16") && form.startsWith("\ufeff"))) {
          assertThat(Loaded.of("unnamed", form.getBytes(name)).corners())
              .as("%s: %s", name, form)
              .isEqualTo(SMALL.cornerPositions());
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "OBJ")
  void namesThePlaceWhereTheFileIsCutOff(SampleFormat format) {
    byte[] whole = format.write(SMALL);
    for (byte[] bytes : List.of(whole, gzip(whole))) {
      assertThatThrownBy(
              () -> Loaded.of(format.fileName(), Arrays.copyOf(bytes, bytes.length - 30)))
          .isInstanceOf(BadInputException.class)
          .hasMessageMatching("sample\\.\\w+: (line|offset) \\d+.*");
    }
  }

  @ParameterizedTest
  @EnumSource
  void givesAMeshOrOurOwnErrorForAnyCutOrMutation(SampleFormat format) throws IOException {
    byte[] whole = format.write(SMALL);
    Random random = new Random(format.ordinal());
    byte[] likely = SampleFormat.ascii("0123456789-.e/ \n\r\\#,[]{}\"");
    int refused = 0;
    for (int length = 0; length < whole.length; length++) {
      refused += MeshFuzzer.reads(format.fileName(), Arrays.copyOf(whole, length)) ? 0 : 1;
    }
    for (int i = 0; i < 500; i++) {
      byte[] bytes = whole.clone();
      for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean() ? likely[random.nextInt(likely.length)] : (byte) random.nextInt();
      }
      refused += MeshFuzzer.reads(format.fileName(), bytes) ? 0 : 1;
    }
    assertThat(refused).isBetween(100, whole.length + 499);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "v A\nv B\nv C\nf 1 2 3",
        "OFF 3 1 0\nA\nB\nC\n3 0 1 2",
        "solid\nfacet\nvertex A\nvertex B\nvertex C\nendfacet\nendsolid",
        "ply\n"
            + "format ascii 1.0\n"
            + "element vertex 3\n"
            + "property double x\n"
            + "property double y\n"
            + "property double z\n"
            + "element face 1\n"
            + "property list uchar int vertex_index\n"
            + "end_header\n"
            + "A\n"
            + "B\n"
            + "C\n"
            + "3 0 1 2"
      })
  void keepsTheDigitsOfSurveyData(String template) throws IOException {
    String text =
        template
            .replace("A", "500000.01 5400000.02 300")
            .replace("B", "500000.05 5400000.02 300")
            .replace("C", "500000.01 5400000.08 300");
    Bounds bounds = Loaded.of("survey", text).bounds();
    assertThat(bounds.min().minus(new Vec3(500000.01, 5400000.02, 300)).length()).isLessThan(1e-7);
    assertThat(bounds.max().minus(new Vec3(500000.05, 5400000.08, 300)).length()).isLessThan(1e-7);
  }

  @Test
  void refusesAGzipBomb() {
    byte[] member = gzip(new byte[1 << 20]);
    ByteBuffer bomb = ByteBuffer.allocate(4000 * member.length);
    while (bomb.hasRemaining()) {
      bomb.put(member);
    }
    assertThatThrownBy(() -> Loaded.of("bomb.ply.gz", bomb.array()))
        .hasMessageContaining("limit of 300 times its size");
  }

  @ParameterizedTest
  @CsvSource({
    "a.ply, version https://git-lfs.github.com/spec/v1, git lfs pull",
    "a.stl, <!DOCTYPE html>, a web page",
    "a.obj, Dear reader, line 1: this is not OBJ",
    "a.txt, Dear reader, 'not an OBJ, PLY, STL, OFF, glTF or 3MF file'",
    "a.obj, '', the file is empty"
  })
  void saysWhatAFileIsInstead(String name, String text, String message) {
    assertThatThrownBy(() -> Loaded.of(name, text)).hasMessageContaining(message);
  }

  private static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return zipped.toByteArray();
  }
}
