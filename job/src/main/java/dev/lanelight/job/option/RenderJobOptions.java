package dev.lanelight.job.option;

import java.util.ArrayList;
import java.util.List;

/** All the options of a render job. */
public record RenderJobOptions(
    InputOptions input, OutputOptions output, SceneOptions scene, BackendOptions backend) {
  /** Starts from the defaults. */
  public RenderJobOptions() {
    this(new InputOptions(), new OutputOptions(), new SceneOptions(), new BackendOptions());
  }

  public List<Option> options() {
    List<Option> all = new ArrayList<>(output.options());
    all.addAll(input.options());
    all.addAll(backend.options());
    scene.optionGroups().values().forEach(all::addAll);
    return all;
  }
}
