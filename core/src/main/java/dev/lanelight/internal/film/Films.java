package dev.lanelight.internal.film;

import dev.lanelight.model.Shading;
import java.util.List;

/** The films that one pass over a view fills together. Immutable. */
public final class Films {
  private final List<Film> films;

  /** Takes films of which at most the last records light, since lighting overwrites normals. */
  public Films(List<Film> films) {
    this.films = List.copyOf(films);
  }

  public int size() {
    return films.size();
  }

  public Film get(int index) {
    return films.get(index);
  }

  public Film last() {
    return films.getLast();
  }

  public boolean recordsRadiance() {
    return last().channel().isRadiance();
  }

  /** Returns whether any film shows which primitive a sample is on. */
  public boolean usesPrimitives() {
    for (int i = 0; i < size(); i++) {
      if (get(i).channel() == Channel.TRIANGLE) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether any film shows the vertex normals of a surface that is shaded in some way. */
  public boolean usesVertexNormals(Shading shading) {
    for (Film film : films) {
      if (film.channel().usesVertexNormals(shading)) {
        return true;
      }
    }
    return false;
  }
}
