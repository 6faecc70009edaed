package dev.lanelight.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.InPlacePolicy;
import dev.lanelight.internal.asset.LocalSource;
import dev.lanelight.internal.format.SampleFormat.Sample;
import dev.lanelight.internal.geometry.InPlaceSource;
import dev.lanelight.internal.geometry.MeshAccess;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.io.BadFileException;
import dev.lanelight.model.Mesh;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens to a mesh when something happens to its file. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "a mapped file cannot be cut or deleted there")
@ParameterizedClass
@EnumSource(
    value = SampleFormat.class,
    names = {"PLY_LITTLE", "PLY_BIG", "STL_BINARY"})
class ChangingFileTest {
  private static final Sample SAMPLE = Sample.random(new Random(1), 20_000, 60_000);
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

  private final SampleFormat format;
  private final Path file;

  ChangingFileTest(SampleFormat format, @TempDir Path folder) {
    this.format = format;
    file = folder.resolve(format.fileName());
  }

  @BeforeEach
  void writeFile() throws IOException {
    Files.setLastModifiedTime(Files.write(file, format.write(SAMPLE)), LONG_AGO);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5000, 500_000})
  void reportsShrinkingToEveryLaterUse(int size) throws IOException {
    Mesh mesh = Loaded.inPlace(file).mesh();
    InPlaceSource source = (InPlaceSource) MeshAccess.source(mesh);
    try (Workers workers = new Workers(3)) {
      // The JVM handles a fault in compiled code in another way than in the interpreter.
      for (int i = 0; i < 30; i++) {
        MeshAccess.inPlace(source, workers);
      }
      truncate(size);
      String message = "offset " + size + ": the file shrank";
      assertFails(() -> MeshAccess.inPlace(source, workers), message);
      assertFails(source::checkUnchanged, message);
      assertFails(mesh::corners, message);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void reportsShrinkingDuringLoading(boolean inPlace) throws IOException {
    // A warning comes after the header has been read, and before the records are.
    String text = new String(format.write(SAMPLE), StandardCharsets.ISO_8859_1);
    text = text.replace("\nelement vertex", "\nodd line\nelement vertex") + " ".repeat(50);
    Files.writeString(file, text, StandardCharsets.ISO_8859_1);
    InPlacePolicy policy = new InPlacePolicy(inPlace ? 0 : Long.MAX_VALUE, BadFileException::new);
    assertThatThrownBy(
            () -> Loaded.read(new LocalSource(file), 3, policy, warning -> truncate(9000)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(file + ": offset 9000: the file shrank");
  }

  @Test
  void reportsOneChangedByte() throws IOException {
    Mesh mesh = Loaded.inPlace(file).mesh();
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.seek(1001);
      out.write(1);
    }
    assertFails(() -> MeshAccess.checkUnchanged(mesh), "offset 0: the file was rewritten");
    assertFails(mesh::x, "offset 0: the file was rewritten");
  }

  @Test
  void reportsARewriteThatKeepsTheSizeAndTheTime() throws IOException {
    Mesh mesh = Loaded.inPlace(file).mesh();
    Files.write(file, format.write(Sample.random(new Random(2), 20_000, 60_000)));
    Files.setLastModifiedTime(file, LONG_AGO);
    assertFails(() -> MeshAccess.checkUnchanged(mesh), "the file was rewritten");
  }

  @Test
  void watchesAFileThatHasMoved() throws IOException {
    Mesh mesh = Loaded.inPlace(file).mesh();
    Path moved = Files.move(file, file.resolveSibling("moved"));
    MeshAccess.checkUnchanged(mesh);
    Files.write(moved, new byte[10]);
    assertFails(() -> MeshAccess.checkUnchanged(mesh), "offset 10: the file shrank");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void outlivesDeletionAndReplacement(boolean replace) throws IOException {
    Mesh parsed = Loaded.of(file).mesh();
    Mesh mesh = Loaded.inPlace(file).mesh();
    if (replace) {
      Path other = Files.writeString(file.resolveSibling("other"), "something else");
      Files.move(other, file, StandardCopyOption.ATOMIC_MOVE);
    } else {
      Files.delete(file);
    }
    Thread.currentThread().interrupt();
    MeshAccess.checkUnchanged(mesh);
    assertThat(Thread.interrupted()).isTrue();
    MeshBits.assertSame(mesh, parsed);
  }

  private void assertFails(ThrowingCallable use, String message) {
    assertThatThrownBy(use)
        .isInstanceOf(UncheckedIOException.class)
        .cause()
        .isInstanceOf(BadFileException.class)
        .hasMessageStartingWith(file + ": offset ")
        .hasMessageContaining(message)
        .hasMessageNotContaining("\n");
  }

  private void truncate(long size) {
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.setLength(size);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
