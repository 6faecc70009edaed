package dev.lanelight.internal.format.stl;

import dev.lanelight.internal.assembly.StoredColors;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.parse.MeshParseException;
import dev.lanelight.internal.parse.TextChunks;
import dev.lanelight.internal.parse.Tokenizer;
import dev.lanelight.model.Vec3;
import java.util.List;

/** The ASCII form of STL, with any number of solids. */
final class TextStl {
  /** "facet" in lower case, as {@link TextChunks} packs the end of a line. */
  private static final long FACET = 0x66_61_63_65_74L;

  private static final long LOWER_CASE = 0x20_20_20_20_20L;
  private static final long FIVE_CHARACTERS = 0xff_ff_ff_ff_ffL;

  private final MeshInput input;
  private final TextChunks chunks;

  TextStl(MeshInput input) {
    this.input = input;
    chunks = new TextChunks(input, 0, tail -> ((tail | LOWER_CASE) & FIVE_CHARACTERS) == FACET);
  }

  List<WeldedFacets> parse(Vec3 origin) {
    WeldedFacets[] parsed = new WeldedFacets[chunks.count()];
    State[] lastStates = new State[chunks.count()];
    chunks.forEach(
        (chunk, tokens) -> {
          WeldedFacets facets = new WeldedFacets(origin);
          State state = State.UNKNOWN;
          while (tokens.seekToken()) {
            state = readStatement(tokens, facets, state);
          }
          if (facets.pendingCorners() > 0) {
            throw tokens.error("the file is cut off in the middle of a facet");
          }
          parsed[chunk] = facets.finish();
          lastStates[chunk] = state;
        });
    State last = State.UNKNOWN;
    for (State state : lastStates) {
      last = state == State.UNKNOWN ? last : state;
    }
    if (last == State.BETWEEN_FACETS) {
      input.warn(
          "line "
              + input.lineAt(input.bytes().size())
              + ": there is no endsolid, so the file may be cut off");
    } else if (last != State.ENDED) {
      throw MeshParseException.inLine(input.bytes().size(), "the file is cut off before endsolid");
    }
    return List.of(parsed);
  }

  private static State readStatement(Tokenizer tokens, WeldedFacets facets, State state) {
    if (tokens.accept("vertex")) {
      facets.addCorner(tokens.number(), tokens.number(), tokens.number());
    } else if (tokens.accept("facet") || tokens.accept("endloop")) {
      endFacet(tokens, facets);
    } else if (tokens.accept("normal")) {
      // Stored normals are often zero or wrong, and the winding says the same.
      for (int i = 0; i < 3 && tokens.hasToken() && (tokens.peek() | 0x20) != 'o'; i++) {
        tokens.skipToken();
      }
    } else if (tokens.accept("endfacet")) {
      endFacet(tokens, facets);
      return State.BETWEEN_FACETS;
    } else if (!tokens.accept("outer") && !tokens.accept("loop")) {
      return readRareStatement(tokens, facets, state);
    }
    return State.OPEN;
  }

  private static State readRareStatement(Tokenizer tokens, WeldedFacets facets, State state) {
    boolean end = tokens.acceptPrefix("end");
    if (tokens.hasToken() && tokens.acceptPrefix("solid")) {
      endFacet(tokens, facets);
      skipName(tokens);
      return end ? State.ENDED : State.OPEN;
    }
    if (end && (tokens.accept("loop") || tokens.accept("facet"))) {
      endFacet(tokens, facets);
      return state;
    }
    String word = tokens.word();
    if (word.equals("color") || word.startsWith("//") || word.startsWith(";")) {
      tokens.skipLine();
    } else if (!word.equals("outerloop")) {
      throw tokens.error(
          tokens.atEnd()
              ? "the file is cut off before endsolid"
              : "expected a facet or a vertex but found " + MeshParseException.quote(word));
    }
    return state;
  }

  /** A name runs to the end of the line, unless the whole solid is on that line. */
  private static void skipName(Tokenizer tokens) {
    while (tokens.hasToken()) {
      if (!tokens.accept("facet")) {
        tokens.skipToken();
      } else if (tokens.hasToken() && tokens.accept("normal")) {
        for (int i = 0; i < 3; i++) {
          tokens.skipToken();
        }
        return;
      }
    }
  }

  private static void endFacet(Tokenizer tokens, WeldedFacets facets) {
    int corners = facets.pendingCorners();
    if (corners == 1 || corners == 2) {
      throw tokens.error("a facet has " + corners + " vertices instead of 3");
    }
    facets.endFacet(StoredColors.NONE);
  }

  /** What the last statement left unfinished. */
  private enum State {
    UNKNOWN,
    OPEN,
    BETWEEN_FACETS,
    ENDED
  }
}
