package dev.lanelight.simd.material;

import static dev.lanelight.internal.kernel.Planes.BLUE;
import static dev.lanelight.internal.kernel.Planes.COLOR;
import static dev.lanelight.internal.kernel.Planes.DIELECTRIC_F0;
import static dev.lanelight.internal.kernel.Planes.DIFFUSE;
import static dev.lanelight.internal.kernel.Planes.GREEN;
import static dev.lanelight.internal.kernel.Planes.L_DOT_V;
import static dev.lanelight.internal.kernel.Planes.N_DOT_L;
import static dev.lanelight.internal.kernel.Planes.N_DOT_V;
import static dev.lanelight.internal.kernel.Planes.ROUGHNESS;
import static dev.lanelight.internal.kernel.Planes.SPECULAR;
import static dev.lanelight.internal.kernel.Planes.SPECULAR_LOBE;
import static dev.lanelight.internal.kernel.Planes.TINY;
import static dev.lanelight.internal.kernel.Planes.Y;
import static dev.lanelight.simd.kernel.Lanes.FLOATS;
import static dev.lanelight.simd.kernel.Lanes.INTS;
import static dev.lanelight.simd.kernel.Lanes.LANES;
import static dev.lanelight.simd.kernel.Lanes.NARROW;
import static jdk.incubator.vector.VectorOperators.F2I;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;

import dev.lanelight.internal.kernel.SampleBatch;
import dev.lanelight.internal.material.GgxKernels;
import dev.lanelight.internal.material.SplitSumTable;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/** {@link GgxKernels} across lanes. */
public final class VectorGgxKernels implements GgxKernels {

  @Override
  public void mixMetal(SampleBatch batch, int metalness) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector m = FloatVector.fromArray(FLOATS, p, metalness + i);
      FloatVector dielectric = FloatVector.broadcast(FLOATS, 1f).sub(m);
      FloatVector red = FloatVector.fromArray(FLOATS, p, SPECULAR + i);
      FloatVector green = FloatVector.fromArray(FLOATS, p, SPECULAR + GREEN + i);
      FloatVector blue = FloatVector.fromArray(FLOATS, p, SPECULAR + BLUE + i);
      FloatVector most = green.blend(red, red.compare(GT, green));
      most.blend(blue, blue.compare(GT, most)).intoArray(p, DIELECTRIC_F0 + i);
      FloatVector.fromArray(FLOATS, p, COLOR + i).mul(dielectric).intoArray(p, DIFFUSE + i);
      FloatVector.fromArray(FLOATS, p, COLOR + GREEN + i)
          .mul(dielectric)
          .intoArray(p, DIFFUSE + GREEN + i);
      FloatVector.fromArray(FLOATS, p, COLOR + BLUE + i)
          .mul(dielectric)
          .intoArray(p, DIFFUSE + BLUE + i);
      red.mul(dielectric)
          .add(FloatVector.fromArray(FLOATS, p, COLOR + i).mul(m))
          .intoArray(p, SPECULAR + i);
      green
          .mul(dielectric)
          .add(FloatVector.fromArray(FLOATS, p, COLOR + GREEN + i).mul(m))
          .intoArray(p, SPECULAR + GREEN + i);
      blue.mul(dielectric)
          .add(FloatVector.fromArray(FLOATS, p, COLOR + BLUE + i).mul(m))
          .intoArray(p, SPECULAR + BLUE + i);
    }
  }

  @Override
  public void specularLobe(SampleBatch batch) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector nl = FloatVector.fromArray(FLOATS, p, N_DOT_L + i);
      FloatVector nv = FloatVector.fromArray(FLOATS, p, N_DOT_V + i);
      FloatVector alpha =
          FloatVector.fromArray(FLOATS, p, ROUGHNESS + i)
              .mul(FloatVector.fromArray(FLOATS, p, ROUGHNESS + i));
      alpha = FloatVector.broadcast(FLOATS, MIN_ALPHA).blend(alpha, alpha.compare(GT, MIN_ALPHA));
      FloatVector a2 = alpha.mul(alpha);
      FloatVector nh2 =
          nl.add(nv)
              .mul(nl.add(nv))
              .div(FloatVector.fromArray(FLOATS, p, L_DOT_V + i).mul(2f).add(2f).abs().add(TINY));
      nh2 = FloatVector.broadcast(FLOATS, 1f).blend(nh2, nh2.compare(LT, 1f));
      FloatVector d = FloatVector.broadcast(FLOATS, 1f).sub(nh2).add(nh2.mul(a2));
      nv = FloatVector.broadcast(FLOATS, MIN_COSINE).blend(nv, nv.compare(GT, MIN_COSINE));
      FloatVector masking =
          nl.mul(nv.mul(nv).mul(FloatVector.broadcast(FLOATS, 1f).sub(a2)).add(a2).sqrt())
              .add(
                  nv.mul(nl.mul(nl).mul(FloatVector.broadcast(FLOATS, 1f).sub(a2)).add(a2).sqrt()));
      FloatVector.broadcast(FLOATS, 0f)
          .blend(a2.mul(nl).mul(0.5f).div(d.mul(d).mul(masking)), nl.compare(GT, 0f))
          .intoArray(p, SPECULAR_LOBE + i);
    }
  }

  @Override
  public void addGgxLight(SampleBatch batch, int to, float red, float green, float blue) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector nl = FloatVector.fromArray(FLOATS, p, N_DOT_L + i);
      VectorMask<Float> lit = nl.compare(GT, 0f);
      if (!lit.anyTrue()) {
        continue;
      }
      FloatVector x =
          FloatVector.broadcast(FLOATS, 1f)
              .sub(FloatVector.fromArray(FLOATS, p, L_DOT_V + i).mul(0.5f).add(0.5f).abs().sqrt());
      FloatVector w = x.mul(x).mul(x.mul(x)).mul(x);
      FloatVector diffuse =
          FloatVector.broadcast(FLOATS, 0f)
              .blend(
                  nl.mul(FloatVector.broadcast(FLOATS, 1f).sub(w))
                      .mul(
                          FloatVector.broadcast(FLOATS, 1f)
                              .sub(FloatVector.fromArray(FLOATS, p, DIELECTRIC_F0 + i))),
                  lit);
      FloatVector highlight =
          FloatVector.broadcast(FLOATS, 0f)
              .blend(FloatVector.fromArray(FLOATS, p, SPECULAR_LOBE + i), lit);
      FloatVector grazing = highlight.mul(w);
      FloatVector tinted = highlight.sub(grazing);
      FloatVector.fromArray(FLOATS, p, to + i)
          .add(
              FloatVector.fromArray(FLOATS, p, DIFFUSE + i)
                  .mul(diffuse)
                  .add(FloatVector.fromArray(FLOATS, p, SPECULAR + i).mul(tinted))
                  .add(grazing)
                  .mul(red))
          .intoArray(p, to + i);
      FloatVector.fromArray(FLOATS, p, to + GREEN + i)
          .add(
              FloatVector.fromArray(FLOATS, p, DIFFUSE + GREEN + i)
                  .mul(diffuse)
                  .add(FloatVector.fromArray(FLOATS, p, SPECULAR + GREEN + i).mul(tinted))
                  .add(grazing)
                  .mul(green))
          .intoArray(p, to + GREEN + i);
      FloatVector.fromArray(FLOATS, p, to + BLUE + i)
          .add(
              FloatVector.fromArray(FLOATS, p, DIFFUSE + BLUE + i)
                  .mul(diffuse)
                  .add(FloatVector.fromArray(FLOATS, p, SPECULAR + BLUE + i).mul(tinted))
                  .add(grazing)
                  .mul(blue))
          .intoArray(p, to + BLUE + i);
    }
  }

  @Override
  public void splitSumCell(SampleBatch batch, int position) {
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      FloatVector nv = FloatVector.fromArray(FLOATS, p, N_DOT_V + i);
      nv = FloatVector.broadcast(FLOATS, 0f).blend(nv, nv.compare(GT, 0f));
      FloatVector x = nv.sqrt().mul(SplitSumTable.CELLS);
      FloatVector y = FloatVector.fromArray(FLOATS, p, ROUGHNESS + i).mul(SplitSumTable.CELLS);
      IntVector column = ((IntVector) x.convert(F2I, 0)).min(SplitSumTable.CELLS - 1).max(0);
      IntVector row = ((IntVector) y.convert(F2I, 0)).min(SplitSumTable.CELLS - 1).max(0);
      row.mul(SplitSumTable.STRIDE).add(column).intoArray(batch.upper, i);
      x.sub(((FloatVector) column.convert(I2F, 0))).intoArray(p, position + i);
      y.sub(((FloatVector) row.convert(I2F, 0))).intoArray(p, position + Y + i);
    }
  }

  @Override
  public void splitSum(SampleBatch batch, int position, int[] table) {
    if (NARROW) {
      SCALAR.splitSum(batch, position, table);
      return;
    }
    float[] p = batch.planes;
    int count = batch.count;
    for (int i = 0; i < count; i += LANES) {
      IntVector a = IntVector.fromArray(INTS, table, 0, batch.upper, i);
      IntVector b = IntVector.fromArray(INTS, table, 1, batch.upper, i);
      IntVector c = IntVector.fromArray(INTS, table, SplitSumTable.STRIDE, batch.upper, i);
      IntVector d = IntVector.fromArray(INTS, table, SplitSumTable.STRIDE + 1, batch.upper, i);
      FloatVector right = FloatVector.fromArray(FLOATS, p, position + i);
      FloatVector left = FloatVector.broadcast(FLOATS, 1f).sub(right);
      FloatVector below =
          FloatVector.fromArray(FLOATS, p, position + Y + i).mul(1f / SplitSumTable.MAX);
      FloatVector above = FloatVector.broadcast(FLOATS, 1f / SplitSumTable.MAX).sub(below);
      ((FloatVector) a.lanewise(LSHR, 16).convert(I2F, 0))
          .mul(left)
          .add(((FloatVector) b.lanewise(LSHR, 16).convert(I2F, 0)).mul(right))
          .mul(above)
          .add(
              ((FloatVector) c.lanewise(LSHR, 16).convert(I2F, 0))
                  .mul(left)
                  .add(((FloatVector) d.lanewise(LSHR, 16).convert(I2F, 0)).mul(right))
                  .mul(below))
          .intoArray(p, position + i);
      ((FloatVector) a.and(SplitSumTable.MAX).convert(I2F, 0))
          .mul(left)
          .add(((FloatVector) b.and(SplitSumTable.MAX).convert(I2F, 0)).mul(right))
          .mul(above)
          .add(
              ((FloatVector) c.and(SplitSumTable.MAX).convert(I2F, 0))
                  .mul(left)
                  .add(((FloatVector) d.and(SplitSumTable.MAX).convert(I2F, 0)).mul(right))
                  .mul(below))
          .intoArray(p, position + Y + i);
    }
  }
}
