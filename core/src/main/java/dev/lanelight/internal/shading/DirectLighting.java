package dev.lanelight.internal.shading;

import static dev.lanelight.internal.kernel.Planes.BASE;
import static dev.lanelight.internal.kernel.Planes.COLOR;
import static dev.lanelight.internal.kernel.Planes.DIFFUSE;
import static dev.lanelight.internal.kernel.Planes.HIGHLIGHT;
import static dev.lanelight.internal.kernel.Planes.LIT_SPECULAR;
import static dev.lanelight.internal.kernel.Planes.L_DOT_V;
import static dev.lanelight.internal.kernel.Planes.N_DOT_L;
import static dev.lanelight.internal.kernel.Planes.N_DOT_V;
import static dev.lanelight.internal.kernel.Planes.ONE;
import static dev.lanelight.internal.kernel.Planes.PLANE;
import static dev.lanelight.internal.kernel.Planes.SCRATCH;
import static dev.lanelight.internal.kernel.Planes.SPECULAR;
import static dev.lanelight.internal.kernel.Planes.STRENGTH;
import static dev.lanelight.internal.kernel.Planes.VECTOR;
import static dev.lanelight.internal.kernel.Planes.ZERO;

import dev.lanelight.internal.kernel.PlaneKernels;
import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.light.PunctualLight;
import dev.lanelight.internal.light.VisibilityTester;
import dev.lanelight.internal.material.BrdfKernels;
import dev.lanelight.internal.material.ClassicalBrdf;
import dev.lanelight.internal.material.PreparedMaterial;
import dev.lanelight.model.Attenuation;
import dev.lanelight.model.Color;
import dev.lanelight.model.Material;
import dev.lanelight.model.Term;
import dev.lanelight.model.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** I = Ie + Ia·ka·c + Σ f(d)·visible·Ii·(kd·c·(N·L) + ks·S), at one point for each sample. */
final class DirectLighting {
  private final SampleBatch batch;
  private final ClassicalBrdf highlights;

  /** The surface whose coefficients fill the planes, if they are the same for every sample. */
  private @Nullable PreparedMaterial uniform;

  DirectLighting(SampleBatch batch) {
    this.batch = batch;
    highlights = new ClassicalBrdf(batch);
  }

  /** Forgets coefficients that depend on the last frame's ambient light. */
  void reset() {
    uniform = null;
  }

  /** Writes {@code COLOR} and the coefficients. Each map is a colour's planes, or {@code ONE}. */
  void setCoefficients(
      PreparedMaterial surface, Color ambient, int colorMap, int specularMap, int emissionMap) {
    boolean isUniform = colorMap == ONE && specularMap == ONE && emissionMap == ONE;
    if (isUniform && surface.equals(uniform)) {
      return;
    }
    uniform = isUniform ? surface : null;
    int count = batch.count;
    batch.count = isUniform ? SampleBatch.CAPACITY : count;
    Material material = surface.material();
    tint(COLOR, colorMap, material.color(), Color.WHITE);
    tint(DIFFUSE, COLOR, surface.kd(), Color.WHITE);
    tint(SPECULAR, specularMap, surface.ks(), Color.WHITE);
    tint(BASE, material.tintedAmbient() ? COLOR : ONE, surface.ka(), ambient);
    if (!surface.emission().isBlack()) {
      tint(SCRATCH, emissionMap, surface.emission(), Color.WHITE);
      for (int channel = 0; channel < VECTOR; channel += PLANE) {
        PlaneKernels.of(batch.kernels).addProduct(batch, BASE + channel, SCRATCH + channel, ONE);
      }
    }
    batch.count = count;
  }

  /** Writes I for these planes of positions, unit normals and unit vectors to the viewer. */
  void evaluate(
      int to,
      PreparedMaterial surface,
      List<PunctualLight> lamps,
      @Nullable VisibilityTester occlusion,
      int position,
      int normal,
      int view) {
    Material material = surface.material();
    boolean shines =
        !surface.ks().isBlack()
            || (material.angleDependent() && material.terms().contains(Term.SPECULAR));
    batch.copy(to, BASE);
    PlaneKernels.of(batch.kernels).dot(batch, N_DOT_V, normal, view);
    for (int i = 0; i < lamps.size(); i++) {
      PunctualLight lamp = lamps.get(i);
      aim(lamp, position, normal, view);
      int ks = ZERO;
      if (shines) {
        highlights.find(material);
        ks = specularCoefficient(material);
      } else {
        batch.fill(HIGHLIGHT, 0);
      }
      if (occlusion != null && lamp.kind() != PunctualLight.Kind.HEAD) {
        occlusion.measure(batch, i);
        dim();
      }
      if (lamp.fades()) {
        Vec3 at = lamp.place();
        Attenuation f = lamp.attenuation();
        BrdfKernels.of(batch.kernels)
            .attenuate(
                batch,
                position,
                (float) at.x(),
                (float) at.y(),
                (float) at.z(),
                (float) f.c0(),
                (float) f.c1(),
                (float) f.c2());
        dim();
      }
      BrdfKernels.of(batch.kernels)
          .addLight(
              batch,
              to,
              ks,
              (float) lamp.color().red(),
              (float) lamp.color().green(),
              (float) lamp.color().blue());
    }
  }

  private void aim(PunctualLight lamp, int position, int normal, int view) {
    if (lamp.kind() == PunctualLight.Kind.HEAD) {
      System.arraycopy(batch.planes, N_DOT_V, batch.planes, N_DOT_L, batch.count);
      batch.fill(L_DOT_V, 1);
    } else {
      Vec3 at = lamp.place();
      BrdfKernels.of(batch.kernels)
          .aim(
              batch,
              position,
              normal,
              view,
              (float) at.x(),
              (float) at.y(),
              (float) at.z(),
              lamp.w());
    }
  }

  /** Returns the planes of ks, after the material's switches. */
  private int specularCoefficient(Material material) {
    int ks = SPECULAR;
    if (material.angleDependent()) {
      for (int channel = 0; channel < VECTOR; channel += PLANE) {
        BrdfKernels.of(batch.kernels).growAtGrazing(batch, LIT_SPECULAR + channel, ks + channel);
      }
      ks = LIT_SPECULAR;
    }
    if (material.metallic()) {
      for (int channel = 0; channel < VECTOR; channel += PLANE) {
        PlaneKernels.of(batch.kernels)
            .multiply(batch, LIT_SPECULAR + channel, ks + channel, COLOR + channel);
      }
      ks = LIT_SPECULAR;
    }
    return ks;
  }

  /** The light's colour multiplies both terms, so dimming both dims it. */
  private void dim() {
    PlaneKernels.of(batch.kernels).multiply(batch, N_DOT_L, N_DOT_L, STRENGTH);
    PlaneKernels.of(batch.kernels).multiply(batch, HIGHLIGHT, HIGHLIGHT, STRENGTH);
  }

  private void tint(int to, int source, Color a, Color b) {
    PlaneKernels.of(batch.kernels)
        .tint(
            batch,
            to,
            source,
            (float) (a.red() * b.red()),
            (float) (a.green() * b.green()),
            (float) (a.blue() * b.blue()));
  }
}
