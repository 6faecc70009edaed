package dev.lanelight.internal.integrator;

import dev.lanelight.RenderOptions;
import dev.lanelight.internal.camera.CameraFit;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.ray.SceneBvh;
import dev.lanelight.internal.schedule.Workers;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A scene as it was prepared, and all else that its frames share. */
final class SceneCache {
  private final PreparedScene scene;
  private final CameraFit camera;
  private final OcclusionPass occlusion;
  private final Workers workers;
  private final Map<RenderOptions.Method, Integrator> integrators =
      new EnumMap<>(RenderOptions.Method.class);

  private @Nullable SceneBvh bvh;

  SceneCache(PreparedScene scene, Workers workers) {
    this.scene = scene;
    this.workers = workers;
    camera = new CameraFit(scene, workers);
    occlusion = new OcclusionPass(scene);
  }

  PreparedScene scene() {
    return scene;
  }

  CameraFit camera() {
    return camera;
  }

  OcclusionPass occlusion() {
    return occlusion;
  }

  private SceneBvh bvh() {
    if (bvh == null) {
      bvh = new SceneBvh(scene, workers);
    }
    return bvh;
  }

  Integrator integrator(RenderOptions.Method method) {
    Integrator integrator = integrators.get(method);
    if (integrator == null) {
      integrator =
          switch (method) {
            case RASTER -> new RasterIntegrator(scene);
            case PATH -> new PathIntegrator(scene, bvh());
            case RAYTRACE -> new WhittedIntegrator(scene, bvh());
          };
      integrators.put(method, integrator);
    }
    return integrator;
  }
}
