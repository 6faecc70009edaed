package dev.lanelight.internal.format.ply;

import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.internal.parse.ScalarType;
import java.util.ArrayList;
import java.util.List;

/** A run of records with the same properties. Two elements that are declared alike still differ. */
final class PlyElement {
  private final String name;
  private final long count;
  private final List<PlyProperty> properties = new ArrayList<>();

  PlyElement(String name, long count) {
    this.name = name;
    this.count = count;
  }

  String name() {
    return name;
  }

  long count() {
    return count;
  }

  List<PlyProperty> properties() {
    return properties;
  }

  /** Returns the index of the first of these scalars that is present, or -1. */
  int scalar(String... names) {
    return find(false, names);
  }

  /** Returns the index of the first of these lists that is present, or -1. */
  int list(String... names) {
    return find(true, names);
  }

  /** Returns the indices of red, green, blue and alpha, each -1 if it is absent. */
  int[] colors() {
    return new int[] {
      scalar("red", "r", "diffuse_red"),
      scalar("green", "g", "diffuse_green"),
      scalar("blue", "b", "diffuse_blue"),
      scalar("alpha", "a", "diffuse_alpha")
    };
  }

  int listCount() {
    int lists = 0;
    for (PlyProperty property : properties) {
      lists += property.isList() ? 1 : 0;
    }
    return lists;
  }

  /** Returns the bytes of a binary record before a property, if every list had this length. */
  int offsetOf(int index, int listLength) {
    int bytes = 0;
    for (PlyProperty property : properties.subList(0, index)) {
      ScalarType lengthType = property.lengthType();
      int each = property.type().bytes();
      bytes += lengthType == null ? each : lengthType.bytes() + listLength * each;
    }
    return bytes;
  }

  /** Returns the bytes of a binary record, if every list had this length. */
  int stride(int listLength) {
    return offsetOf(properties.size(), listLength);
  }

  /** Returns the count, if arrays can hold that many. */
  int checkedCount() {
    return Limits.count(count, records());
  }

  /** Names the records for a message. */
  String records() {
    return MeshParseException.quote(name) + " records";
  }

  /** Reads a record, and puts each scalar at its property's index. */
  void readScalars(PlyValues values, double[] scalars) {
    for (int i = 0; i < scalars.length; i++) {
      PlyProperty property = properties.get(i);
      if (property.isList()) {
        property.skip(values);
      } else {
        scalars[i] = values.number(property.type());
      }
    }
    values.endRecord();
  }

  void skipRecord(PlyValues values) {
    for (int i = 0; i < properties.size(); i++) {
      properties.get(i).skip(values);
    }
  }

  private int find(boolean list, String... names) {
    for (String wanted : names) {
      for (int i = 0; i < properties.size(); i++) {
        if (properties.get(i).isList() == list && properties.get(i).name().equals(wanted)) {
          return i;
        }
      }
    }
    return -1;
  }
}
