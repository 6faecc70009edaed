package dev.lanelight.internal.format.obj;

import dev.lanelight.internal.parse.Tokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * What a quick first pass finds in one chunk of an OBJ file: all that later chunks depend on. With
 * it, the second pass can parse the chunks in any order, straight into arrays of the right size.
 */
final class ObjSurvey {
  /** The smoothing group before any {@code s} statement, and after {@code s off}. */
  static final int NO_GROUP = 0;

  /** Numbers of {@code v}, {@code vt} and {@code vn} statements. */
  record Counts(long positions, long uvs, long normals) {
    static final Counts ZERO = new Counts(0, 0, 0);

    Counts plus(Counts other) {
      return new Counts(positions + other.positions, uvs + other.uvs, normals + other.normals);
    }
  }

  private final List<String> libraries = new ArrayList<>();
  private final List<String> materials = new ArrayList<>();
  private int positions;
  private int uvs;
  private int normals;
  private int faces;
  private OptionalInt lastGroup = OptionalInt.empty();
  private boolean smooths;

  ObjSurvey(Tokenizer tokens) {
    while (tokens.seekToken()) {
      survey(tokens);
    }
  }

  /** Reads the argument of {@code s} as a number that is not negative. */
  static int readGroup(Tokenizer tokens) {
    String word = tokens.word();
    return switch (word) {
      case "", "off", "0", "null" -> NO_GROUP;
      default -> Math.max(1, word.hashCode() & Integer.MAX_VALUE);
    };
  }

  Counts counts() {
    return new Counts(positions, uvs, normals);
  }

  int faces() {
    return faces;
  }

  /** Returns the argument of each {@code mtllib}. */
  List<String> libraries() {
    return libraries;
  }

  /** Returns the argument of each {@code usemtl}. */
  List<String> materials() {
    return materials;
  }

  OptionalInt lastGroup() {
    return lastGroup;
  }

  /** Returns whether a smoothing group is ever switched on. */
  boolean smooths() {
    return smooths;
  }

  private void survey(Tokenizer tokens) {
    switch (ObjStatement.read(tokens)) {
      case POSITION -> positions++;
      case UV -> uvs++;
      case NORMAL -> normals++;
      case FACE -> faces++;
      case LIBRARY -> libraries.add(tokens.joinedRest());
      case MATERIAL -> materials.add(tokens.joinedRest());
      case SMOOTHING -> {
        lastGroup = OptionalInt.of(readGroup(tokens));
        smooths |= lastGroup.getAsInt() != NO_GROUP;
      }
      default -> {}
    }
    tokens.skipJoinedLines();
  }
}
