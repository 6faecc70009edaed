package dev.lanelight.internal.format.threemf;

import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.model.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The materials, colours and texture coordinates of one model part. They change only the look, so
 * one that is missing is a warning and a plain surface.
 */
final class PropertyGroups {
  /** More layers than anyone blends, so that a long list cannot multiply the work. */
  private static final int MAX_LAYERS = 64;

  private final MeshInput input;
  private final Map<Integer, List<Property>> groups = new HashMap<>();
  private final Map<Integer, Texture2d> textures = new HashMap<>();

  /** The groups that are, or may start with, base materials: only those can be translucent. */
  private final Set<Integer> materialGroups = new HashSet<>();

  PropertyGroups(MeshInput input) {
    this.input = input;
  }

  /** Reads the resource that the cursor has entered, or skips it if it is of another kind. */
  void read(XmlCursor xml) {
    switch (xml.name()) {
      case "basematerials" -> {
        materialGroups.add(xml.index("id"));
        readGroup(xml, "base", () -> readBaseMaterial(xml));
      }
      case "colorgroup" -> readGroup(xml, "color", () -> readColor(xml.text("color")));
      case "texture2dgroup" -> readTextureCoordinates(xml);
      case "compositematerials" -> readComposites(xml);
      case "multiproperties" -> readMultiProperties(xml);
      case "texture2d" -> {
        textures.put(xml.index("id"), Texture2d.read(xml));
        xml.skip();
      }
      default -> xml.skip();
    }
  }

  /** Returns a property as a corner shows it. A colour's alpha counts only between layers. */
  Property get(int group, int index) {
    Property property = layer(group, index);
    return property.opacity() == 1 || materialGroups.contains(group) ? property : property.opaque();
  }

  private Property layer(int group, int index) {
    List<Property> properties = groups.get(group);
    if (properties != null && index < properties.size()) {
      return properties.get(index);
    }
    if (group != MeshElement.NO_GROUP) {
      warnPlain("property group " + group + (properties == null ? " is missing" : " is too short"));
    }
    return Property.PLAIN;
  }

  private void readGroup(XmlCursor xml, String child, Supplier<Property> reader) {
    int id = xml.index("id");
    List<Property> properties = new ArrayList<>();
    xml.forEachChild(child, () -> properties.add(reader.get()));
    groups.put(id, properties);
  }

  /** Some exporters leave alpha at 0, and nobody means an invisible material. */
  private Property readBaseMaterial(XmlCursor xml) {
    String text = xml.text("displaycolor", "");
    Property material = text.isEmpty() ? Property.PLAIN : readColor(text);
    return material.opacity() == 0 ? material.opaque() : material;
  }

  private Property readColor(String text) {
    String digits = text.strip().substring(text.strip().startsWith("#") ? 1 : 0);
    if ((digits.length() != 6 && digits.length() != 8)
        || !digits.chars().allMatch(HexFormat::isHexDigit)) {
      warnPlain(MeshParseException.quote(text) + " is not a colour");
      return Property.PLAIN;
    }
    int alpha = digits.length() == 8 ? HexFormat.fromHexDigits(digits, 6, 8) : 255;
    return Property.of(
        input.colorSpace().decodeRgb(HexFormat.fromHexDigits(digits, 0, 6)), alpha / 255f);
  }

  private void readTextureCoordinates(XmlCursor xml) {
    Texture2d texture = textures.get(xml.index("texid"));
    if (texture == null) {
      warnPlain("texture " + xml.index("texid") + " is missing");
    }
    readGroup(
        xml,
        "tex2coord",
        () ->
            texture == null
                ? Property.PLAIN
                : new Property(
                    Color.WHITE, 1, texture, (float) xml.number("u"), (float) xml.number("v")));
  }

  private void readComposites(XmlCursor xml) {
    int bases = xml.index("matid");
    int[] constituents = layers(xml, "matindices");
    materialGroups.add(xml.index("id"));
    readGroup(xml, "composite", () -> composite(bases, constituents, xml.numbers("values")));
  }

  /** Mixes base materials in proportion, or evenly if no proportion is above 0. */
  private Property composite(int bases, int[] constituents, double[] values) {
    double[] shares = new double[constituents.length];
    double sum = 0;
    for (int i = 0; i < Math.min(shares.length, values.length); i++) {
      shares[i] = values[i] > 0 && Float.isFinite((float) values[i]) ? values[i] : 0;
      sum += shares[i];
    }
    Property mixture = Property.PLAIN;
    double mixed = 0;
    for (int i = 0; i < shares.length; i++) {
      double share = sum > 0 ? shares[i] : 1;
      if (share > 0) {
        Property base = layer(bases, constituents[i]);
        mixed += share;
        mixture =
            Property.of(
                Property.mix(mixture.color(), base.color(), share / mixed),
                (float) (mixture.opacity() + (base.opacity() - mixture.opacity()) * share / mixed));
      }
    }
    return mixture;
  }

  private void readMultiProperties(XmlCursor xml) {
    int[] layers = layers(xml, "pids");
    String[] methods = xml.words("blendmethods");
    materialGroups.add(xml.index("id"));
    readGroup(xml, "multi", () -> blend(layers, methods, xml.indices("pindices")));
  }

  private Property blend(int[] layers, String[] methods, int[] indices) {
    Property result = Property.PLAIN;
    for (int i = 0; i < layers.length; i++) {
      int index = i < indices.length ? indices[i] : 0;
      if (i == 0) {
        result = get(layers[0], index);
        continue;
      }
      Property layer = layer(layers[i], index);
      if (result.texture() != null && layer.texture() != null) {
        input.warn("of several layers of textures only the top one is drawn");
      }
      boolean multiply = i <= methods.length && methods[i - 1].equals("multiply");
      // The layer on a material does not multiply it, but covers it.
      boolean covers = multiply && i == 1 && materialGroups.contains(layers[0]);
      result = covers ? layer.opaque() : result.under(layer, multiply);
    }
    return result;
  }

  private static int[] layers(XmlCursor xml, String attribute) {
    int[] layers = xml.indices(attribute);
    if (layers.length > MAX_LAYERS) {
      throw xml.wrongValue(attribute, "at most " + MAX_LAYERS + " numbers");
    }
    return layers;
  }

  private void warnPlain(String cause) {
    input.warn(cause + "; the surface is drawn without it");
  }
}
