package dev.lanelight.internal.inplace;

import dev.lanelight.internal.geometry.InPlaceSource;
import dev.lanelight.internal.parse.MeshInput;
import dev.lanelight.internal.schedule.Workers;
import dev.lanelight.model.Mesh;
import java.util.function.Supplier;

/** What the in-place meshes of all formats share: parsing on demand, and watching the file. */
public abstract class MappedMesh implements InPlaceSource {
  private final MeshInput input;

  /** Takes an input that {@link MeshInput#mapped} returned. */
  protected MappedMesh(MeshInput input) {
    this.input = input;
  }

  /** Parses the same bytes into arrays. Warnings go nowhere, since loading has given them. */
  protected abstract Mesh parse(MeshInput again);

  /** Counts the corners that differ in their keys, given a guess at the result. */
  protected final long countDistinctCorners(
      Supplier<DistinctCorners.Keys> keys, long expected, Workers workers) {
    long memory = Runtime.getRuntime().maxMemory() / 2;
    return input.readAgain(
        workers, again -> new DistinctCorners(this, keys).count(expected, memory, workers));
  }

  @Override
  public final Mesh load(Workers workers) {
    return input.readAgain(workers, this::parse);
  }

  @Override
  public void checkUnchanged() {
    input.checkUnchanged();
  }
}
