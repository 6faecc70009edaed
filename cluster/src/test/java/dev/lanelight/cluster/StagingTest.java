package dev.lanelight.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StagingTest {
  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void twinAttemptsLeaveOneWholeFile(boolean remote) throws IOException {
    HadoopSource folder = folder(remote);
    HadoopSource target = folder.resolve("a.png");
    try (Staging staging = Staging.within(folder)) {
      staging.write(
          target,
          false,
          slow -> {
            slow.write('a');
            slow.flush();
            assertThat(target.isFile()).isFalse();
            staging.write(target, false, fast -> fast.write(new byte[] {'a', 'b'}));
            slow.write('b');
          });
    }
    assertThat(root.resolve("a.png")).hasContent("ab");
    assertThat(root.toFile().list()).containsExactly("a.png");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFailedAttemptLeavesTheEarlierFile(boolean remote) throws IOException {
    HadoopSource folder = folder(remote);
    Fixtures.write(root.resolve("a.png"), "earlier");
    try (Staging staging = Staging.within(folder)) {
      assertThatThrownBy(
              () ->
                  staging.write(
                      folder.resolve("a.png"),
                      true,
                      out -> {
                        out.write(new byte[100_000]);
                        throw new IOException("quota exceeded");
                      }))
          .hasMessageContaining("a.png (quota exceeded)");
    }
    assertThat(root.resolve("a.png")).hasContent("earlier");
    assertThat(root.toFile().list()).containsExactly("a.png");
  }

  private HadoopSource folder(boolean remote) throws IOException {
    Configuration conf = new Configuration();
    RemoteFileSystem.serve(root, conf);
    return HadoopSource.at(remote ? "remote://store/" : "file:" + root, conf);
  }
}
