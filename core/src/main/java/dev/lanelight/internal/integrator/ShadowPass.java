package dev.lanelight.internal.integrator;

import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.light.PunctualLight;
import dev.lanelight.internal.light.ShadowCasters;
import dev.lanelight.internal.light.ShadowMap;
import dev.lanelight.internal.light.ShadowViews;
import dev.lanelight.internal.light.VisibilityTester;
import dev.lanelight.internal.schedule.TileScheduler;
import dev.lanelight.internal.shading.FrameContext;
import java.util.ArrayList;
import java.util.List;

/** Renders each light's shadow map. */
final class ShadowPass {
  private final PreparedScene scene;
  private final List<ShadowMap> maps = new ArrayList<>();
  private final DepthPass depthPass;

  ShadowPass(PreparedScene scene) {
    this.scene = scene;
    depthPass = new DepthPass(scene);
  }

  /** Renders the maps of a frame's lights, and returns the lookup into them. */
  VisibilityTester render(FrameContext frame, TileScheduler<Workspace> scheduler) {
    List<PunctualLight> lights = frame.lights();
    while (maps.size() < lights.size()) {
      maps.add(new ShadowMap());
    }
    for (int i = 0; i < lights.size(); i++) {
      ShadowCasters casters = new ShadowCasters(scene, lights.get(i));
      ShadowMap map = maps.get(i);
      map.begin(ShadowViews.of(lights.get(i), casters.bounds(), frame.options(), lights.size()));
      for (int face = 0; face < map.views().size(); face++) {
        depthPass.projection().setView(map.views().get(face), casters::includes);
        renderFace(map, face, scheduler);
      }
    }
    return (batch, light) -> maps.get(light).transmittance(batch);
  }

  private void renderFace(ShadowMap map, int face, TileScheduler<Workspace> scheduler) {
    depthPass.render(
        scheduler,
        true,
        (tile, drawn) -> {
          if (drawn) {
            map.store(face, tile);
          } else {
            map.storeEmpty(face, tile);
          }
        });
  }
}
