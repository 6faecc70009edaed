package dev.lanelight.internal.ray;

import static dev.lanelight.internal.ray.TraceKernels.BOX_PLANES;

import java.util.Arrays;

/**
 * The input of {@link BvhBuilder}: items that it does not divide, each with a box, a link of the
 * caller's and up to 64 members. A leaf is one or more of them; an item too large for a leaf is a
 * node of its own.
 */
final class BuildItems {
  float[] boxes = new float[0];
  int[] links = new int[0];
  byte[] members = new byte[0];
  int count;

  void add(Aabb box, int link, int memberCount) {
    reserve(1);
    box.write(boxes, BOX_PLANES * count, 1);
    members[count] = (byte) memberCount;
    links[count++] = link;
  }

  void addAll(BuildItems others) {
    reserve(others.count);
    System.arraycopy(others.boxes, 0, boxes, BOX_PLANES * count, BOX_PLANES * others.count);
    System.arraycopy(others.links, 0, links, count, others.count);
    System.arraycopy(others.members, 0, members, count, others.count);
    count += others.count;
  }

  void swap(int a, int b) {
    int link = links[a];
    links[a] = links[b];
    links[b] = link;
    byte memberCount = members[a];
    members[a] = members[b];
    members[b] = memberCount;
    for (int i = 0; i < BOX_PLANES; i++) {
      float bound = boxes[BOX_PLANES * a + i];
      boxes[BOX_PLANES * a + i] = boxes[BOX_PLANES * b + i];
      boxes[BOX_PLANES * b + i] = bound;
    }
  }

  private void reserve(int more) {
    if (links.length < count + more) {
      links = Arrays.copyOf(links, Math.max(2 * count, count + more));
      members = Arrays.copyOf(members, links.length);
      boxes = Arrays.copyOf(boxes, BOX_PLANES * links.length);
    }
  }
}
