package dev.lanelight.mesh.assembly;

import dev.lanelight.io.BadFileException;
import dev.lanelight.mesh.input.Limits;
import dev.lanelight.mesh.input.MeshInput;
import dev.lanelight.model.Image;
import dev.lanelight.picture.TextureImages;
import dev.lanelight.source.Companions;
import dev.lanelight.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The texture images of one file. Each is decoded once, and all of them in parallel. */
public final class Images {
  /** Fetches an image's encoded bytes. */
  @FunctionalInterface
  public interface Loader {
    byte[] load() throws IOException;
  }

  private static final String CONSEQUENCE = "; the surface is drawn without it";

  private final MeshInput input;
  private final Map<String, Slot> slots = new LinkedHashMap<>();

  public Images(MeshInput input) {
    this.input = input;
  }

  /** Asks for an image file that {@code referrer} names. If it is missing, the slot stays empty. */
  public Slot request(Source referrer, String path) {
    Optional<Source> file = Companions.find(referrer, path);
    if (file.isPresent()) {
      return request(file.get().name(), () -> readWhole(file.get()));
    }
    String cause = Companions.isUrl(path) ? "is a URL, which is never opened" : "was not found";
    input.warn("texture '" + path + "' " + cause + CONSEQUENCE);
    return new Slot(path, () -> new byte[0]);
  }

  /** Asks for an image by a name that no other has. */
  public Slot request(String name, Loader loader) {
    return slots.computeIfAbsent(name, _ -> new Slot(name, loader));
  }

  /** Fills the slots. An image that cannot be read is a warning. */
  public void decodeAll() {
    List<Slot> all = List.copyOf(slots.values());
    input.workers().forEach(all.size(), (_, i) -> all.get(i).decode());
    for (Slot slot : all) {
      if (slot.failure != null) {
        input.warn(slot.failure + CONSEQUENCE);
      }
    }
  }

  /** Reads a companion file. */
  public static byte[] readWhole(Source file) throws IOException {
    if (file.size() > Limits.MAX_PIECE_BYTES) {
      throw new BadFileException(file.name() + ": it is larger than the limit of 2 GB");
    }
    Limits.requireMemory(file.size());
    try (InputStream in = file.open()) {
      return in.readAllBytes();
    }
  }

  /** Where an image will be after {@link #decodeAll}. */
  public static final class Slot {
    private final String name;
    private final Loader loader;
    private @Nullable Image image;
    private @Nullable String failure;

    private Slot(String name, Loader loader) {
      this.name = name;
      this.loader = loader;
    }

    public Optional<Image> image() {
      return Optional.ofNullable(image);
    }

    private void decode() {
      try {
        image = TextureImages.decode(loader.load(), name);
      } catch (BadFileException e) {
        failure = "texture " + e.getMessage();
      } catch (IOException e) {
        failure = "texture " + name + " cannot be read";
      }
    }
  }
}
