package dev.lanelight.internal.assembly;

import dev.lanelight.internal.asset.AssetResolver;
import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.image.TextureImages;
import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.model.Color;
import dev.lanelight.model.Image;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The texture images of one file. Each is decoded once, and all of them in parallel. */
public final class TextureLoader {
  /** Fetches an image's encoded bytes. */
  @FunctionalInterface
  public interface ByteSupplier {
    byte[] load() throws IOException;
  }

  private static final int MEAN_SAMPLES = 4093;
  private static final String CONSEQUENCE = "; the surface is drawn without it";

  private final MeshInput input;
  private final Map<String, PendingImage> slots = new LinkedHashMap<>();

  public TextureLoader(MeshInput input) {
    this.input = input;
  }

  /** Asks for an image file that {@code referrer} names. If it is missing, the slot stays empty. */
  public PendingImage request(Source referrer, String path) {
    return locate(referrer, path)
        .map(file -> request(file.name(), () -> readWhole(file)))
        .orElseGet(() -> new PendingImage(path, () -> new byte[0]));
  }

  /** Finds an image file without reading it, and warns if it is missing. */
  public Optional<Source> locate(Source referrer, String path) {
    Optional<Source> file = AssetResolver.find(referrer, path);
    if (file.isEmpty()) {
      String cause =
          AssetResolver.isUrl(path) ? "is a URL, which is never opened" : "was not found";
      input.warn("texture '" + path + "' " + cause + CONSEQUENCE);
    }
    return file;
  }

  /** Asks for an image by a name that no other has. */
  public PendingImage request(String name, ByteSupplier loader) {
    return slots.computeIfAbsent(name, key -> new PendingImage(name, loader));
  }

  /** Fills the slots. An image that cannot be read is a warning. */
  public void decodeAll() {
    List<PendingImage> all = List.copyOf(slots.values());
    input.workers().forEach(all.size(), (worker, i) -> all.get(i).decode());
    for (PendingImage slot : all) {
      if (slot.failure != null) {
        input.warn(slot.failure + CONSEQUENCE);
      }
    }
  }

  /** Returns the mean of some texels spread over an image, as stored, from 0 to 1. */
  public static Color mean(Image image) {
    int[] texels = image.argb();
    int step = texels.length / MEAN_SAMPLES | 1;
    long red = 0;
    long green = 0;
    long blue = 0;
    for (int i = 0; i < texels.length; i += step) {
      red += texels[i] >> 16 & 255;
      green += texels[i] >> 8 & 255;
      blue += texels[i] & 255;
    }
    double full = 255.0 * Math.ceilDiv(texels.length, step);
    return new Color(red / full, green / full, blue / full);
  }

  /** Reads a companion file. */
  public static byte[] readWhole(Source file) throws IOException {
    if (file.size() > Limits.MAX_PIECE_BYTES) {
      throw new BadInputException(file.name() + ": it is larger than the limit of 2 GB");
    }
    Limits.requireMemory(file.size());
    try (InputStream in = file.open()) {
      return in.readAllBytes();
    }
  }

  /** Where an image will be after {@link #decodeAll}. */
  public static final class PendingImage {
    private final String name;
    private final ByteSupplier loader;
    private @Nullable Image image;
    private @Nullable String failure;

    private PendingImage(String name, ByteSupplier loader) {
      this.name = name;
      this.loader = loader;
    }

    public Optional<Image> image() {
      return Optional.ofNullable(image);
    }

    private void decode() {
      try {
        image = TextureImages.decode(loader.load(), name);
      } catch (BadInputException e) {
        failure = "texture " + e.getMessage();
      } catch (IOException e) {
        failure = "texture " + name + " cannot be read";
      }
    }
  }
}
