package dev.lanelight.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Small inputs for tests. */
final class Models {
  private Models() {}

  /** Writes an OBJ triangle, and beside it a material library that names a texture. */
  static Path texturedObj(Path file, String texture) throws IOException {
    String library = file.getFileName() + ".mtl";
    Run.write(file.resolveSibling(library), "newmtl wood\nKd 1 1 1\nmap_Kd " + texture + "\n");
    return Run.write(
        file,
        "mtllib " + library + "\nusemtl wood\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n");
  }

  /** Writes a red image, as a program other than Lanelight would, and returns its bytes. */
  static byte[] texture(Path file, int side) throws IOException {
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_3BYTE_BGR);
    image.setRGB(0, 0, 0xff0000);
    Files.createDirectories(file.getParent());
    String name = file.toString();
    ImageIO.write(image, name.substring(name.lastIndexOf('.') + 1), file.toFile());
    return Files.readAllBytes(file);
  }
}
