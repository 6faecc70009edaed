package dev.lanelight.job.output;

import dev.lanelight.internal.image.AtomicFile;
import dev.lanelight.io.BadFileException;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Writes outputs: each whole or not at all, and never over a file that this command reads. */
public final class LocalOutputStore {
  private final OutputStream standardOutput;
  private final Set<Path> inputs = ConcurrentHashMap.newKeySet();

  public LocalOutputStore(OutputStream standardOutput) {
    this.standardOutput = standardOutput;
  }

  public static boolean isFolder(String name) {
    return new File(name).isDirectory();
  }

  /** Returns whether an output is there from an earlier run. */
  public static boolean exists(String name) {
    return !name.equals(Output.STANDARD_OUTPUT) && Files.isRegularFile(Path.of(name));
  }

  /** Keeps a file from being written over. Any thread may call this. */
  public void protect(Path input) {
    inputs.add(identity(input));
  }

  /**
   * Refuses, before the long work and without a trace on disk, an output that cannot be written.
   * Folders are made for a set of files; for a single one, a missing folder is more likely a typo.
   */
  public void check(OutputPlan plan, Output output) throws BadFileException {
    check(output.name(), plan.hasPlaceholders());
  }

  /** Likewise, for any file. */
  public void check(String name, boolean makeFolders) throws BadFileException {
    if (name.equals(Output.STANDARD_OUTPUT)) {
      return;
    }
    Path path = Path.of(name).toAbsolutePath();
    if (Files.isDirectory(path)) {
      throw refusal(name, "it is a folder");
    }
    if (Files.exists(path)) {
      checkNotInput(name);
      if (!Files.isWritable(path)) {
        throw refusal(name, "permission denied");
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
      throw refusal(name, folder + " is not a folder");
    }
    if (!Files.isWritable(folder)) {
      throw refusal(name, "permission denied in " + folder);
    }
  }

  /** Writes a file, or standard output. A file that cannot even be started is bad input. */
  public void write(String name, AtomicFile.Content content) throws IOException {
    if (name.equals(Output.STANDARD_OUTPUT)) {
      writeStandardOutput(content);
      return;
    }
    checkNotInput(name);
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
    } catch (IOException e) {
      throw new IOException("standard output: cannot write: " + e.getMessage(), e);
    }
  }

  private void checkNotInput(String name) throws BadFileException {
    if (inputs.contains(identity(Path.of(name)))) {
      throw new BadFileException(
          name
              + ": this is an input, or a texture of one, and is kept; choose another name with"
              + " -o");
    }
  }

  private static AtomicFile open(String name) throws BadFileException {
    try {
      return AtomicFile.open(Path.of(name));
    } catch (IOException e) {
      throw new BadFileException(String.valueOf(e.getMessage()), e);
    }
  }

  private static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return path.toAbsolutePath().normalize();
    }
  }

  private static BadFileException refusal(String name, String reason) {
    return new BadFileException(name + ": cannot write: " + reason + "; choose another output");
  }
}
