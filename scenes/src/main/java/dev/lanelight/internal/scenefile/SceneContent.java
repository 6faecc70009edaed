package dev.lanelight.internal.scenefile;

import dev.lanelight.RenderOptions;
import dev.lanelight.model.Scene;
import java.util.List;

/** What an input holds. The API presents it as {@code LoadedScene}. */
public record SceneContent(Scene scene, RenderOptions options, List<String> warnings) {}
