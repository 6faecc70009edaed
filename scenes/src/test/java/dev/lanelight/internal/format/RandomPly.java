package dev.lanelight.internal.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;

/** Writes binary PLY files of triangles or points, with layouts and values of every kind. */
final class RandomPly {
  private static final List<String> TYPES =
      List.of("char", "uchar", "short", "ushort", "int", "uint", "int64", "float", "double");

  private record Property(String name, String type, DoubleSupplier values) {}

  private final Random random;
  private final StringBuilder header = new StringBuilder();
  private final ByteBuffer data;
  private final int vertices;

  private RandomPly(Random random, int maxVertices) {
    this.random = random;
    vertices = random.nextInt(1, maxVertices);
    ByteOrder order = random.nextInt(3) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    data = ByteBuffer.allocate(400 * vertices + 400).order(order);
    header.append("ply\nformat binary_");
    header.append(order.equals(ByteOrder.BIG_ENDIAN) ? "big" : "little").append("_endian 1.0\n");
  }

  /** Returns a file that may name the texture {@code map.png}. */
  static byte[] write(Random random, int maxVertices) {
    return new RandomPly(random, maxVertices).write();
  }

  private byte[] write() {
    if (random.nextInt(3) == 0) {
      header.append("comment TextureFile ").append(pick("map.png", "missing.png")).append('\n');
    }
    if (random.nextInt(4) == 0) {
      header.append("element note 1\nproperty list uchar uchar text\n");
      data.put(new byte[] {2, 7, 7});
    }
    List<Runnable> elements = new ArrayList<>(List.of(this::writeVertices));
    if (random.nextInt(4) > 0) {
      elements.add(random.nextInt(4) == 0 ? 0 : 1, this::writeFaces);
    }
    elements.forEach(Runnable::run);
    byte[] text = SampleFormat.ascii(header + "end_header\n");
    return ByteBuffer.allocate(text.length + data.position()).put(text).put(data.flip()).array();
  }

  private void writeVertices() {
    List<Property> properties = new ArrayList<>();
    double offset = pick(0.0, 0.0, 5.4e6);
    add(
        properties,
        pick("float", "float", "double", anyType()),
        () -> orOdd(offset + 20 * random.nextGaussian()),
        random.nextInt(10) == 0 ? "x y" : "x y z");
    if (random.nextBoolean()) {
      add(properties, pick("float", anyType()), () -> orOdd(random.nextGaussian()), "nx ny nz");
    }
    if (random.nextBoolean()) {
      add(properties, pick("float", "double"), random::nextDouble, "s t");
    }
    if (random.nextInt(8) == 0) {
      add(properties, "float", () -> orOdd(2 * random.nextGaussian()), "f_dc_0 f_dc_1 f_dc_2");
    }
    addColorsAndExtras(properties);
    if (random.nextInt(4) == 0) {
      Collections.shuffle(properties, random);
    }
    header.append("element vertex ").append(vertices).append('\n');
    declare(properties);
    for (int i = 0; i < vertices; i++) {
      put(properties);
    }
  }

  private void writeFaces() {
    List<Property> others = new ArrayList<>();
    addColorsAndExtras(others);
    List<Property> before = others.subList(0, random.nextInt(others.size() + 1));
    List<Property> after = others.subList(before.size(), others.size());
    String lengthType = pick("uchar", "uchar", anyType());
    String indexType = pick("int", "uint", anyType());
    int usable = Math.min(vertices, indexType.contains("char") ? 128 : 32768);
    int faces = random.nextInt(1, 2 * vertices + 1);
    header.append("element face ").append(faces).append('\n');
    declare(before);
    header.append("property list %s %s vertex_indices\n".formatted(lengthType, indexType));
    declare(after);
    for (int i = 0; i < faces; i++) {
      put(before);
      put(lengthType, 3);
      random.ints(3, 0, usable).forEach(index -> put(indexType, index));
      put(after);
    }
  }

  private void addColorsAndExtras(List<Property> properties) {
    if (random.nextInt(3) > 0) {
      String type = pick("uchar", "float", anyType());
      add(properties, type, colorValues(), "red green blue");
      if (random.nextBoolean()) {
        add(properties, pick(type, anyType()), colorValues(), "alpha");
      }
    }
    if (random.nextInt(3) == 0) {
      add(properties, anyType(), random::nextGaussian, "quality");
    }
  }

  /** Values of some range, all alike, or alike but for a rare one. */
  private DoubleSupplier colorValues() {
    double range = pick(0.0, 0.002, 1.0, 255.0, 65535.0);
    double rare = pick(0.0, 1.0, 128.0);
    return pick(
        () -> orOdd(range * random.nextDouble()),
        () -> range,
        () -> random.nextInt(vertices) == 0 ? rare : range);
  }

  private double orOdd(double value) {
    return random.nextInt(200) > 0 ? value : pick(-0.0, Double.NaN, Double.POSITIVE_INFINITY);
  }

  private static void add(List<Property> to, String type, DoubleSupplier values, String names) {
    for (String name : names.split(" ", -1)) {
      to.add(new Property(name, type, values));
    }
  }

  private void declare(List<Property> properties) {
    properties.forEach(p -> header.append("property %s %s\n".formatted(p.type, p.name)));
  }

  private void put(List<Property> properties) {
    properties.forEach(property -> put(property.type, property.values.getAsDouble()));
  }

  private void put(String type, double value) {
    switch (type) {
      case "char", "uchar" -> data.put((byte) (int) value);
      case "short", "ushort" -> data.putShort((short) (int) value);
      case "int", "uint" -> data.putInt((int) value);
      case "int64" -> data.putLong((long) value);
      case "float" -> data.putFloat((float) value);
      default -> data.putDouble(value);
    }
  }

  private String anyType() {
    return TYPES.get(random.nextInt(TYPES.size()));
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
