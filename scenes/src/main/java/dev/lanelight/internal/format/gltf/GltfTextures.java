package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.assembly.TextureLoader;
import dev.lanelight.internal.image.ColorProfiles;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.model.ColorSpace;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Transform;
import dev.lanelight.model.Vec3;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The textures of a glTF file, with their samplers and transforms. */
final class GltfTextures {
  private static final int NEAREST = 9728;
  private static final int CLAMP_TO_EDGE = 33071;
  private static final int MIRRORED_REPEAT = 33648;

  /** Between glTF's texture coordinates and ours, either way. */
  private static final Transform FLIP =
      Transform.ofAxes(Vec3.X, new Vec3(0, -1, 0), Vec3.Z, Vec3.Y);

  private final MeshInput input;
  private final Json root;
  private final Buffers buffers;
  private final TextureLoader images;
  private final Map<Integer, TextureLoader.PendingImage> slots = new HashMap<>();

  GltfTextures(MeshInput input, Json root, Buffers buffers) {
    this.input = input;
    this.root = root;
    this.buffers = buffers;
    images = new TextureLoader(input, ColorProfiles.IGNORE);
  }

  /** Asks for the image of a material's reference to a texture, if there is one. */
  void request(Json info) {
    if (!info.exists()) {
      return;
    }
    Json source = sourceOf(textureOf(info));
    if (source.exists()) {
      slots.computeIfAbsent(source.indexInto(root.get("images")), this::requestImage);
    } else {
      Json texture = textureOf(info);
      String cause =
          texture.extension(Extensions.BASISU).exists()
              ? " is a KTX2 image, which is not supported"
              : " has no PNG, JPEG or WebP image";
      input.warn(texture.path() + cause + "; the surface is drawn without it");
    }
  }

  void decodeAll() {
    images.decodeAll();
  }

  /** Returns a requested texture, unless its image could not be read. */
  Optional<ImageTexture> get(Json info, ColorSpace colorSpace) {
    if (!info.exists() || !sourceOf(textureOf(info)).exists()) {
      return Optional.empty();
    }
    return Optional.ofNullable(slots.get((int) sourceOf(textureOf(info)).count()))
        .flatMap(TextureLoader.PendingImage::image)
        .map(image -> sampling(info).image(image).colorSpace(colorSpace).build());
  }

  /** Returns whether two references read one image in the same way. */
  static boolean areSame(Json first, Json second) {
    return first.exists()
        && second.exists()
        && first.get("index").count() == second.get("index").count()
        && first.get("texCoord").count(0) == second.get("texCoord").count(0)
        && !first.extension(Extensions.TEXTURE_TRANSFORM).exists()
        && !second.extension(Extensions.TEXTURE_TRANSFORM).exists();
  }

  private ImageTexture.Builder sampling(Json info) {
    ImageTexture.Builder texture = ImageTexture.builder();
    Json reference = textureOf(info).get("sampler");
    if (reference.exists()) {
      Json sampler = reference.lookUp(root.get("samplers"));
      texture.wrapU(wrap(sampler.get("wrapS"))).wrapV(wrap(sampler.get("wrapT")));
      texture.nearest(sampler.get("magFilter").count(0) == NEAREST);
    }
    Json transform = info.extension(Extensions.TEXTURE_TRANSFORM);
    long set = transform.get("texCoord").count(info.get("texCoord").count(0));
    if (set > 1) {
      input.warn(info.path() + " uses TEXCOORD_" + set + "; TEXCOORD_0 is used instead");
    }
    if (transform.exists()) {
      double degrees = Math.toDegrees(transform.get("rotation").number(0));
      texture.transform(
          FLIP.then(Transform.scaling(transform.get("scale").vector(1)))
              .then(Transform.rotation(Vec3.Z, -degrees))
              .then(Transform.translation(transform.get("offset").vector(0)))
              .then(FLIP));
    }
    return texture.uvSet(set == 1 ? 1 : 0);
  }

  /** A PNG or JPEG beside a WebP is the same picture, and decodes faster. */
  private Json sourceOf(Json texture) {
    Json core = texture.get("source");
    Json webp = texture.extension(Extensions.WEBP).get("source");
    boolean needsWebp = !core.exists() || Extensions.isRequired(root, Extensions.WEBP);
    return webp.exists() && needsWebp ? webp : core;
  }

  private Json textureOf(Json info) {
    return info.get("index").lookUp(root.get("textures"));
  }

  private TextureLoader.PendingImage requestImage(int index) {
    Json image = root.get("images").get(index);
    Json uri = image.get("uri");
    if (!uri.exists()) {
      ByteRange range = buffers.view(image);
      return images.request(image.path(), range::toArray);
    }
    return Buffers.isData(uri.text(""))
        ? images.request(image.path(), () -> Buffers.decodeData(uri))
        : images.request(input.source(), Buffers.pathOf(uri.text(""), input.source()));
  }

  private static ImageTexture.Wrap wrap(Json mode) {
    if (mode.count(0) == CLAMP_TO_EDGE) {
      return ImageTexture.Wrap.CLAMP;
    }
    return mode.count(0) == MIRRORED_REPEAT ? ImageTexture.Wrap.MIRROR : ImageTexture.Wrap.REPEAT;
  }
}
