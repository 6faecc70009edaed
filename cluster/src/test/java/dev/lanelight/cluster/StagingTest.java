package dev.lanelight.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.DelegateToFileSystem;
import org.junit.jupiter.api.Test;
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

  @Test
  void replacingFilesOpensOneClient() throws IOException {
    Configuration conf = new Configuration();
    RemoteFileSystem.serve(root, conf);
    conf.set("fs.AbstractFileSystem.remote.impl", CountedClient.class.getName());
    HadoopSource folder = HadoopSource.at("remote://counted/", conf);

    for (String name : List.of("a.png", "b.png", "c.png")) {
      Fixtures.write(root.resolve(name), "earlier");
      try (Staging staging = Staging.within(folder)) {
        staging.write(folder.resolve(name), true, out -> out.write('x'));
      }
      assertThat(root.resolve(name)).hasContent("x");
    }
    assertThat(CountedClient.OPENED).hasValue(1);
  }

  /** What a {@code FileContext} opens for the remote file system. */
  static final class CountedClient extends DelegateToFileSystem {
    static final AtomicInteger OPENED = new AtomicInteger();

    CountedClient(URI uri, Configuration conf) throws IOException, URISyntaxException {
      super(uri, new RemoteFileSystem(), conf, "remote", false);
      OPENED.incrementAndGet();
    }

    @Override
    public void renameInternal(
        org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to, boolean overwrite)
        throws IOException {
      RemoteFileSystem files = (RemoteFileSystem) fsImpl;
      Files.move(
          files.pathToFile(from).toPath(),
          files.pathToFile(to).toPath(),
          StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private HadoopSource folder(boolean remote) throws IOException {
    Configuration conf = new Configuration();
    RemoteFileSystem.serve(root, conf);
    return HadoopSource.at(remote ? "remote://store/" : "file:" + root, conf);
  }
}
