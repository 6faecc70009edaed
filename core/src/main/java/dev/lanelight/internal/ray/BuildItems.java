package dev.lanelight.internal.ray;

import static dev.lanelight.internal.ray.TraceKernels.BOX_PLANES;

import java.util.Arrays;

/**
 * The input of {@link BvhBuilder}: items that it does not divide, each with a box and a link in the
 * form of a leaf's. A leaf is one or more of them.
 */
final class BuildItems {
  float[] boxes = new float[0];
  int[] links = new int[0];
  int count;

  void add(Aabb box, int link) {
    reserve(1);
    box.write(boxes, BOX_PLANES * count, 1);
    links[count++] = link;
  }

  void addAll(BuildItems others) {
    reserve(others.count);
    System.arraycopy(others.boxes, 0, boxes, BOX_PLANES * count, BOX_PLANES * others.count);
    System.arraycopy(others.links, 0, links, count, others.count);
    count += others.count;
  }

  void swap(int a, int b) {
    int link = links[a];
    links[a] = links[b];
    links[b] = link;
    for (int i = 0; i < BOX_PLANES; i++) {
      float bound = boxes[BOX_PLANES * a + i];
      boxes[BOX_PLANES * a + i] = boxes[BOX_PLANES * b + i];
      boxes[BOX_PLANES * b + i] = bound;
    }
  }

  private void reserve(int more) {
    if (links.length < count + more) {
      links = Arrays.copyOf(links, Math.max(2 * count, count + more));
      boxes = Arrays.copyOf(boxes, BOX_PLANES * links.length);
    }
  }
}
