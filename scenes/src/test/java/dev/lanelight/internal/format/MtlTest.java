package dev.lanelight.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanelight.model.Color;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Material;
import dev.lanelight.model.Shading;
import dev.lanelight.model.Texture.Slot;
import dev.lanelight.model.Vec3;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MtlTest {
  @TempDir private Path folder;

  @Test
  void readsTheCoefficients() throws IOException {
    Material material =
        load("KA 1 0 0\nkd 0,5 .25 1 # blue\nKs 0.5\nKe 2 1 0\nNs 64\nNi 1.33\nd 0.75\nillum 3")
            .material();
    assertThat(material.ka()).isEqualTo(new Color(0.2, 0.1, 0.1));
    assertThat(material.color()).isEqualTo(new Color(0.5, 0.25, 1));
    assertThat(material.ks()).isEqualTo(Color.gray(0.5)).isEqualTo(material.reflect());
    assertThat(material.emission()).isEqualTo(new Color(2, 1, 0));
    assertThat(List.of(material.shininess(), material.ior(), material.opacity()))
        .containsExactly(64.0, 1.33, 0.75);
    assertThat(load("Ks 1 1 1\nillum 1").material().ks()).isEqualTo(Color.BLACK);
    assertThat(load("illum 0").material().shading()).isEqualTo(Shading.UNLIT);
  }

  @ParameterizedTest
  @CsvSource({
    "Tr 0.25, 0.75",
    "Tr 1, 1",
    "Tr 0, 1",
    "d 0.5;Tr 0.25, 0.5",
    "Tr 0.25;d 0.5, 0.5",
    "d 0, 1"
  })
  void interpretsDissolveAndTransparency(String statements, double opacity) throws IOException {
    assertThat(load(statements.replace(';', '\n')).material().opacity()).isEqualTo(opacity);
  }

  @Test
  void readsMapOptionsAndDecodesAnImageOnce() throws IOException {
    image("my map.png", 0x404040);
    Material material =
        load("Kd 0 0 0\n"
                + "map_Kd -s 2 3 -o 0.5 -clamp on my map.png\n"
                + "bump my map.png -bm 2\n"
                + "map_d my map.png")
            .material();
    ImageTexture color = (ImageTexture) material.textures().get(Slot.COLOR);
    assertThat(material.textures()).containsOnlyKeys(Slot.COLOR, Slot.HEIGHT);
    assertThat(material.color()).isEqualTo(Color.WHITE);
    assertThat(color.transform().point(new Vec3(1, 1, 0))).isEqualTo(new Vec3(2.5, 3, 0));
    assertThat(color.wrapU()).isEqualTo(ImageTexture.Wrap.CLAMP);
    assertThat(((ImageTexture) material.textures().get(Slot.HEIGHT)).image())
        .isSameAs(color.image());
  }

  @Test
  void takesABlueBumpMapForNormals() throws IOException {
    image("n.png", 0x8080ff);
    assertThat(load("map_Bump n.png").material().textures()).containsOnlyKeys(Slot.NORMAL);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Textures/Old Wood.png",
        "textures\\old wood.PNG",
        "\"Textures/Old Wood.png\"",
        "old wood.png",
        "C:\\Users\\me\\Textures\\Old Wood.png",
        "\\\\share\\Textures\\Old Wood.png",
        "/gone/Old Wood.png",
        "file:///C:/x/Old%20Wood.png",
        "Textures/Old\\ Wood.png",
        ".\\Textures\\\\Old Wood.png # oak"
      })
  void findsATextureDespiteItsPath(String path) throws IOException {
    image("Textures/Old Wood.png", 0);
    Loaded loaded = load("map_Kd " + path);
    assertThat(loaded.warnings()).isEmpty();
    assertThat(loaded.material().textures()).containsOnlyKeys(Slot.COLOR);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1251", "windows-31j"})
  void findsATextureNamedInAnyCodePage(String charset) throws IOException {
    assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "file names are ASCII here");
    image("дуб.png", 0);
    assertThat(load("map_Kd дуб.png", Charset.forName(charset)).material().textures())
        .containsKey(Slot.COLOR);
  }

  @ParameterizedTest
  @CsvSource({
    "map_Kd D:\\gone.png, 'D:\\gone.png'",
    "map_Kd https://example.invalid/a.png, never opened",
    "map_Kd a.mtl, a.mtl",
    "Kd red, a.mtl: line 2"
  })
  void warnsAndDrawsAPlainSurface(String statement, String warning) throws IOException {
    Loaded loaded = load(statement);
    assertThat(loaded.warnings()).singleElement().asString().contains(warning);
    assertThat(loaded.material().textures()).isEmpty();
    assertThat(loaded.material().color()).isEqualTo(Color.gray(0.7));
  }

  private Loaded load(String statements) throws IOException {
    return load(statements, StandardCharsets.UTF_8);
  }

  private Loaded load(String statements, Charset charset) throws IOException {
    Files.writeString(folder.resolve("a.mtl"), "newmtl Material #1\n" + statements, charset);
    String obj =
        "mtllib A.MTL\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl Material #1\nf 1/1 2/1 3/1";
    return Loaded.of(Files.writeString(folder.resolve("model.obj"), obj));
  }

  private void image(String name, int rgb) throws IOException {
    BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, rgb);
    Files.createDirectories(folder.resolve(name).getParent());
    ImageIO.write(image, "png", folder.resolve(name).toFile());
  }
}
