package dev.lanelight.internal.assembly;

import dev.lanelight.internal.asset.AssetResolver;
import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.Source;
import dev.lanelight.internal.image.ColorProfiles;
import dev.lanelight.internal.image.TextureImages;
import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.model.Color;
import dev.lanelight.model.Image;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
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
    byte[] get() throws IOException;
  }

  private static final int MEAN_SAMPLES = 4093;
  private static final String CONSEQUENCE = "; the surface is drawn without it";

  private final MeshInput input;
  private final ColorProfiles profiles;
  private final Map<String, PendingImage> requests = new LinkedHashMap<>();

  /** Makes a loader that applies colour profiles. */
  public TextureLoader(MeshInput input) {
    this(input, ColorProfiles.APPLY);
  }

  public TextureLoader(MeshInput input, ColorProfiles profiles) {
    this.input = input;
    this.profiles = profiles;
  }

  /**
   * Requests an image file that {@code referrer} names. If it is missing, the result stays empty.
   */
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

  /** Requests an image under a name that is unique within the file. */
  public PendingImage request(String name, ByteSupplier content) {
    return requests.computeIfAbsent(name, key -> new PendingImage(name, content));
  }

  /**
   * Decodes all that was requested. A missing or damaged image is a warning.
   *
   * @throws UncheckedIOException if memory or the file system fails
   */
  public void decodeAll() {
    List<PendingImage> all = List.copyOf(requests.values());
    input.workers().forEach(all.size(), (worker, i) -> all.get(i).decode(profiles));
    for (PendingImage request : all) {
      if (request.problem != null) {
        input.warn(request.problem + CONSEQUENCE);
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

  /** Reads a texture or material library into memory. */
  public static byte[] readWhole(Source file) throws IOException {
    long size = file.size();
    if (size > Limits.MAX_PIECE_BYTES) {
      throw new BadInputException(file.name() + ": it is larger than the limit of 2 GB");
    }
    Limits.requireMemory(size);
    try (InputStream in = file.open()) {
      return in.readAllBytes();
    }
  }

  /** A requested image, which is available after {@link #decodeAll}. */
  public static final class PendingImage {
    private final String name;
    private final ByteSupplier content;
    private @Nullable Image image;
    private @Nullable String problem;

    private PendingImage(String name, ByteSupplier content) {
      this.name = name;
      this.content = content;
    }

    public Optional<Image> image() {
      return Optional.ofNullable(image);
    }

    private void decode(ColorProfiles profiles) {
      try {
        image = TextureImages.decode(content.get(), name, profiles);
      } catch (BadInputException e) {
        problem = "texture " + e.getMessage();
      } catch (NoSuchFileException e) {
        problem = "texture '" + name + "' was not found";
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
