package dev.lanelight.internal.format.obj;

import dev.lanelight.internal.parse.FastLineParser;
import dev.lanelight.internal.parse.Tokenizer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * What a quick first pass finds in one chunk of an OBJ file: all that later chunks depend on. With
 * it, the second pass can parse the chunks in any order, straight into arrays of the right size.
 */
final class ObjPrescan {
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
  private int cornersEach;
  private OptionalInt lastGroup = OptionalInt.empty();
  private boolean hasSmoothingGroups;

  ObjPrescan(Tokenizer tokens) {
    while (tokens.seekToken()) {
      scanStatement(tokens);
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

  /** Returns how many corners the faces have if, as the first, all are triangles or all quads. */
  int expectedCorners() {
    return faces * cornersEach;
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
  boolean hasSmoothingGroups() {
    return hasSmoothingGroups;
  }

  /** Returns how many statements like this one stand here in a row: at least itself. */
  private static int skipRun(Tokenizer tokens, int keywordLength) {
    return Math.max(1, FastLineParser.skip(tokens, keywordLength));
  }

  private void scanStatement(Tokenizer tokens) {
    switch (ObjStatement.read(tokens)) {
      case POSITION -> positions += skipRun(tokens, 1);
      case UV -> uvs += skipRun(tokens, 2);
      case NORMAL -> normals += skipRun(tokens, 2);
      case FACE -> {
        if (faces == 0) {
          cornersEach = tokens.countTokens() > 3 ? 4 : 3;
        }
        faces += skipRun(tokens, 1);
      }
      case OLD_FACE -> faces++;
      case LIBRARY -> libraries.add(tokens.joinedRest());
      case MATERIAL -> materials.add(tokens.joinedRest());
      case SMOOTHING -> {
        lastGroup = OptionalInt.of(readGroup(tokens));
        hasSmoothingGroups |= lastGroup.getAsInt() != NO_GROUP;
      }
      default -> {}
    }
    tokens.skipJoinedLines();
  }
}
