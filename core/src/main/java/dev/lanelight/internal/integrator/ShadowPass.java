package dev.lanelight.internal.integrator;

import dev.lanelight.internal.camera.View;
import dev.lanelight.internal.geometry.PreparedScene;
import dev.lanelight.internal.light.PunctualLight;
import dev.lanelight.internal.light.ShadowCasters;
import dev.lanelight.internal.light.ShadowMap;
import dev.lanelight.internal.light.ShadowViews;
import dev.lanelight.internal.light.VisibilityTester;
import dev.lanelight.internal.schedule.TileScheduler;
import dev.lanelight.internal.shading.FrameContext;
import dev.lanelight.model.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders each light's shadow map, and keeps it for as long as the light stays where it is. */
final class ShadowPass {
  /** All that a map of this scene depends on. */
  private record Key(Vec3 light, float w, List<View> views) {}

  private final PreparedScene scene;
  private final List<@Nullable Key> rendered = new ArrayList<>();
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
      rendered.add(null);
    }
    for (int i = 0; i < lights.size(); i++) {
      ShadowCasters casters = new ShadowCasters(scene, lights.get(i));
      ShadowMap map = maps.get(i);
      Key key =
          new Key(
              lights.get(i).position(),
              lights.get(i).w(),
              ShadowViews.of(lights.get(i), casters.bounds(), frame.options(), lights.size()));
      if (key.equals(rendered.get(i))) {
        continue;
      }
      // A frame may be cancelled in the middle of a map.
      rendered.set(i, null);
      map.begin(key.views());
      for (int face = 0; face < map.views().size(); face++) {
        depthPass.projection().setView(map.views().get(face), casters::includes);
        renderFace(map, face, scheduler);
      }
      rendered.set(i, key);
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
