package dev.lanelight.internal.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class AtomicFileTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeAnEarlierFile() throws IOException {
    file = Files.writeString(folder.resolve("a.png"), "earlier");
  }

  @Test
  void nothingChangesUntilTheCommit() throws IOException {
    try (AtomicFile atomic = AtomicFile.open(file)) {
      atomic.stream().write(new byte[200_000]);
      assertThat(file).hasContent("earlier");
      atomic.commit();
    }
    assertThat(file).hasSize(200_000);
    assertThat(folder.toFile().list()).containsExactly("a.png");
  }

  @Test
  void aFailureLeavesTheEarlierFile() {
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[200_000]);
                      throw new IllegalStateException("halfway");
                    }))
        .hasMessage("halfway");
    assertUntouched();
  }

  @Test
  void aStoppedProgramLeavesNoTemporaryFile() throws Exception {
    Process process = startWriter("unlimited");
    try {
      assertThat(process.inputReader().readLine()).isEqualTo("halfway");
      assertThat(folder.toFile().list()).hasSize(2);
    } finally {
      process.toHandle().destroy();
    }
    process.waitFor();
    assertUntouched();
  }

  /** A limit on file size fails a write just as a full disk does. */
  @Test
  void aFullDiskLeavesNoTemporaryFile() throws Exception {
    Process process = startWriter("100");
    process.getOutputStream().close();
    assertThat(process.inputReader().readLine()).startsWith(file + ": cannot write: ");
    process.waitFor();
    assertUntouched();
  }

  @Test
  void permissionsAreOrdinaryOrInherited() throws IOException {
    Path fresh = folder.resolve("b.png");
    AtomicFile.write(fresh, out -> out.write('x'));
    assertThat(Files.getPosixFilePermissions(fresh)).isEqualTo(Files.getPosixFilePermissions(file));

    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    AtomicFile.write(file, out -> out.write('x'));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void linksAreWrittenThrough() throws IOException {
    for (String target : new String[] {"a.png", "not-yet.png"}) {
      Path link = Files.createSymbolicLink(folder.resolve("to-" + target), Path.of(target));
      AtomicFile.write(link, out -> out.write('x'));
      assertThat(link).isSymbolicLink();
      assertThat(folder.resolve(target)).hasContent("x");
    }
  }

  @Test
  void aPipeIsWrittenAndNotReplaced() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process reader = new ProcessBuilder("cat", pipe.toString()).start();
    try {
      AtomicFile.write(pipe, out -> out.write('x'));
      assertThat(Files.isRegularFile(pipe)).isFalse();
      assertThat(reader.inputReader().readLine()).isEqualTo("x");
    } finally {
      reader.destroy();
    }
  }

  @Test
  void unwritablePathsAreExplained() {
    assertThatThrownBy(() -> AtomicFile.open(folder))
        .hasMessage(folder + ": cannot write: it is a folder; choose another output");
    assertThatThrownBy(() -> AtomicFile.open(file.resolve("b.png")))
        .hasMessageContaining("a.png is not a folder");
  }

  private void assertUntouched() {
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("a.png");
  }

  private Process startWriter(String blockLimit) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new ProcessBuilder(
            "sh",
            "-c",
            "ulimit -f " + blockLimit + "; exec \"$@\"",
            "sh",
            java,
            "-cp",
            System.getProperty("java.class.path"),
            SlowWriter.class.getName(),
            file.toString())
        .start();
  }

  /** Writes half a file, then waits for its input to end. */
  static final class SlowWriter {
    public static void main(String[] args) {
      try (AtomicFile atomic = AtomicFile.open(Path.of(args[0]))) {
        atomic.stream().write(new byte[200_000]);
        System.out.println("halfway");
        System.in.readAllBytes();
        atomic.commit();
      } catch (IOException e) {
        System.out.println(e.getMessage());
      }
    }
  }
}
