package dev.lanelight.job.output;

import dev.lanelight.internal.asset.LocalSource;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.image.AtomicFile;
import dev.lanelight.io.BadFileException;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** Writes outputs to the local disk or to standard output. */
public final class LocalOutputStore implements OutputStore {
  private final OutputStream standardOutput;

  public LocalOutputStore(OutputStream standardOutput) {
    this.standardOutput = standardOutput;
  }

  public static boolean isFolder(String name) {
    return new File(name).isDirectory();
  }

  @Override
  public Optional<Source> locate(String name) {
    return name.equals(Output.STANDARD_OUTPUT)
        ? Optional.empty()
        : Optional.of(new LocalSource(Path.of(name)));
  }

  @Override
  public String displayName(String name) {
    return name;
  }

  @Override
  public void checkWritable(String name, boolean makeFolders) throws BadFileException {
    if (name.equals(Output.STANDARD_OUTPUT)) {
      return;
    }
    Path path = Path.of(name).toAbsolutePath();
    if (Files.isDirectory(path)) {
      throw unwritable(name, "it is a folder");
    }
    if (Files.exists(path)) {
      if (!Files.isWritable(path)) {
        throw unwritable(name, "permission denied");
      }
      return;
    }
    Path folder = Objects.requireNonNull(path.getParent());
    while (makeFolders && !Files.exists(folder) && folder.getParent() != null) {
      folder = folder.getParent();
    }
    if (!Files.exists(folder)) {
      throw new BadFileException(
          name + ": cannot write: there is no folder " + folder + "; make it, or check the path");
    }
    if (!Files.isDirectory(folder)) {
      throw unwritable(name, folder + " is not a folder");
    }
    if (!Files.isWritable(folder)) {
      throw unwritable(name, "permission denied in " + folder);
    }
  }

  /** A file that cannot even be opened is bad input. */
  @Override
  public void write(String name, AtomicFile.Content content) throws IOException {
    if (name.equals(Output.STANDARD_OUTPUT)) {
      writeStandardOutput(content);
      return;
    }
    try (AtomicFile file = open(name)) {
      content.writeTo(file.stream());
      file.commit();
    }
  }

  private void writeStandardOutput(AtomicFile.Content content) throws IOException {
    try {
      OutputStream out = new BufferedOutputStream(standardOutput);
      content.writeTo(out);
      out.flush();
    } catch (BadFileException e) {
      throw e; // Rendering has found the input at fault.
    } catch (IOException e) {
      throw new IOException("standard output: cannot write: " + e.getMessage(), e);
    }
  }

  private static AtomicFile open(String name) throws BadFileException {
    try {
      return AtomicFile.open(Path.of(name));
    } catch (IOException e) {
      throw new BadFileException(String.valueOf(e.getMessage()), e);
    }
  }

  private static BadFileException unwritable(String name, String reason) {
    return new BadFileException(name + ": cannot write: " + reason + "; choose another output");
  }
}
