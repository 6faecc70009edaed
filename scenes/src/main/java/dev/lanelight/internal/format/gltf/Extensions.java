package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The glTF extensions that are read, and what becomes of a file that requires another. */
final class Extensions {
  static final String DRACO = "KHR_draco_mesh_compression";
  static final String MESHOPT = "KHR_meshopt_compression";
  static final String MESHOPT_EXT = "EXT_meshopt_compression";
  static final String INSTANCING = "EXT_mesh_gpu_instancing";
  static final String VISIBILITY = "KHR_node_visibility";
  static final String TEXTURE_TRANSFORM = "KHR_texture_transform";
  static final String WEBP = "EXT_texture_webp";
  static final String BASISU = "KHR_texture_basisu";
  static final String UNLIT = "KHR_materials_unlit";
  static final String GLOSSINESS = "KHR_materials_pbrSpecularGlossiness";
  static final String EMISSIVE_STRENGTH = "KHR_materials_emissive_strength";
  static final String IOR = "KHR_materials_ior";
  static final String TRANSMISSION = "KHR_materials_transmission";
  static final String VOLUME = "KHR_materials_volume";

  /** These need no warning here. {@link #BASISU} gets one for each texture. */
  private static final Set<String> HANDLED =
      Set.of(
          DRACO,
          MESHOPT,
          MESHOPT_EXT,
          INSTANCING,
          VISIBILITY,
          TEXTURE_TRANSFORM,
          WEBP,
          BASISU,
          UNLIT,
          GLOSSINESS,
          EMISSIVE_STRENGTH,
          IOR,
          TRANSMISSION,
          "KHR_mesh_quantization");

  /**
   * The words that mark an extension as leaving the geometry alone. By glTF's naming rule, the word
   * after the vendor's prefix is the extension's scope.
   */
  private static final String NOT_GEOMETRY =
      "(?i)VRMC?(_.*)?|.*_(materials?|textures?|packing|techniques?|blend|lights?|lightmap"
          + "|environment|shadows?|splatting|outline|lod|cameras?|animations?|interactivity"
          + "|selectability|hoverability|audio|physics|collision|xmp|metadata|features|manifold"
          + "|rtc)(_.*)?";

  private Extensions() {}

  static boolean isRequired(Json root, String name) {
    return required(root).contains(name);
  }

  /** Refuses a file whose shape would be wrong, and warns of one that would only look different. */
  static void checkRequired(Json root, MeshInput input) {
    List<String> unsupported = new ArrayList<>(required(root));
    unsupported.removeAll(HANDLED);
    List<String> fatal = unsupported.stream().filter(name -> !name.matches(NOT_GEOMETRY)).toList();
    if (!fatal.isEmpty()) {
      throw MeshParseException.of(
          "it requires the extension "
              + String.join(" and ", fatal)
              + ", which is not supported; export the model without it");
    }
    for (String name : unsupported) {
      input.warn("the required extension " + name + " is not supported; it is drawn without it");
    }
  }

  private static List<String> required(Json root) {
    return root.get("extensionsRequired").elements().stream().map(name -> name.text("")).toList();
  }
}
