package dev.lanelight.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lanelight.internal.raster.SmallTriangles;
import dev.lanelight.model.Mesh;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The kernel package depends on no stage, so its sizes are checked against the stages here. */
class PaddingTest {
  @Test
  void aTileHasRoomForASmallTriangleOnItsLastRow() {
    assertThat(Tile.PADDING_ROWS).isGreaterThan(SmallTriangles.MAX_SPAN);
  }

  @Test
  void aCornerHasRoomForAPositionAndEveryAttribute() {
    int attributes =
        Arrays.stream(Mesh.Attribute.values()).mapToInt(Mesh.Attribute::components).sum();
    assertThat(Planes.VERTEX_PLANES).isGreaterThanOrEqualTo(3 + attributes);
  }
}
