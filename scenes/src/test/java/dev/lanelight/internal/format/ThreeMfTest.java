package dev.lanelight.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lanelight.internal.LittleMemory;
import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.io.Scenes;
import dev.lanelight.model.Color;
import dev.lanelight.model.ImageTexture;
import dev.lanelight.model.Material;
import dev.lanelight.model.Mesh.Attribute;
import dev.lanelight.model.Texture;
import dev.lanelight.model.Vec3;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThreeMfTest {
  private static final String ROOT = "3D/3dmodel.model";
  private static final String ITEM = "<item objectid='1'/>";
  private static final String PLAIN = model("", square("", "", ""), ITEM);
  private static final String COLORS =
      "<basematerials id='2'><base displaycolor='#FF0000'/><base"
          + " displaycolor='#0000ff33'/></basematerials><m:colorgroup id='3'><m:color"
          + " color='#00FF00'/><m:color color='#FFFFFF33'/></m:colorgroup><m:texture2d id='4'"
          + " path='/3D/Textures/a%20b.png' tilestyleu='mirror' tilestylev='clamp'"
          + " filter='nearest'/><m:texture2dgroup id='5' texid='4'><m:tex2coord u='0.25'"
          + " v='0.5'/><m:tex2coord u='1' v='2'/></m:texture2dgroup>";

  @Test
  void placesComponentsAndItemsThatShareAMesh() throws IOException {
    Loaded loaded =
        load(
            model(
                "",
                square("", "", "")
                    + "<object id='2'><components><component objectid='1' transform='2 0 0 0 1 0 0"
                    + " 0 1 5 0 0'/></components></object>",
                "<item objectid='2' transform='0 1 0 -1 0 0 0 0 1 0 0 7'/>" + ITEM));
    assertThat(loaded.corners().get(1)).isEqualTo(new Vec3(0, 7, 7));
    assertThat(loaded.corners().get(7)).isEqualTo(Vec3.X);
    assertThat(loaded.objects().get(1).geometry()).isSameAs(loaded.mesh());
    assertThat(loaded.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "micron, 0.001",
    "millimeter, 1",
    "centimeter, 10",
    "inch, 25.4",
    "foot, 304.8",
    "meter, 1000"
  })
  void convertsToMillimetres(String unit, double millimetres) throws IOException {
    String item = "<item objectid='1' transform='1 0 0 0 1 0 0 0 1 0 0 2'/>";
    assertThat(load(model("unit='" + unit + "'", square("", "", ""), item)).bounds().max())
        .isEqualTo(new Vec3(1, 1, 2).times(millimetres));
  }

  @Test
  void followsRelationshipsAndProductionPathsToPartsWithTheirOwnIds() throws IOException {
    String root =
        model(
            "requiredextensions='p m'",
            "<object id='1'><components><component p:path='/3d/Objects/a.model'"
                + " objectid='1'/></components></object>",
            ITEM + "<item objectid='1' p:path='/b.model'/>");
    byte[] file =
        SampleFormat.zip(
            Map.of(
                "_rels/.rels",
                utf8(
                    "<Relationships><Relationship Type='x/thumbnail' Target='/t.png'/>"
                        + "<Relationship Type='x/3dmodel' Target='/main.model'/></Relationships>"),
                "main.model",
                utf8(root),
                "3D/Objects/a.model",
                utf8(model("", COLORS + square("pid='2'", "", ""), ITEM + ITEM)),
                "b.model",
                utf8(model("unit='centimeter'", square("", "", ""), ""))));
    Loaded loaded = Loaded.of("a.3mf", file);
    assertThat(loaded.triangleCount()).isEqualTo(4);
    assertThat(loaded.material().color()).isEqualTo(new Color(1, 0, 0));
    assertThat(loaded.bounds().max()).isEqualTo(new Vec3(10, 10, 0));
  }

  @Test
  void takesTheObjectsMaterialWithItsAlpha() throws IOException {
    Loaded loaded = load(model("", square("pid='2' pindex='1'", "", "p1='1'") + COLORS, ITEM));
    assertThat(loaded.mesh().has(Attribute.COLOR)).isFalse();
    assertThat(loaded.material().color()).isEqualTo(new Color(0, 0, 1));
    assertThat(loaded.material().opacity()).isCloseTo(0.2, within(1e-6));
  }

  @Test
  void coloursCornersAndLeavesTheRestToTheObject() throws IOException {
    Loaded loaded = load(model("", COLORS + square("pid='2'", "", "pid='3' p1='0' p3='1'"), ITEM));
    assertThat(loaded.atCorners(Attribute.COLOR, 0)).containsExactly(1, 1, 1, 0, 0, 1);
    assertThat(loaded.atCorners(Attribute.COLOR, 1)).containsExactly(0, 0, 0, 1, 1, 1);
    assertThat(loaded.mesh().has(Attribute.OPACITY)).isFalse();
    assertThat(loaded.mesh().welds()).isNotNull();
  }

  @Test
  void makesAPartOfEachTexture() throws IOException {
    Loaded loaded = load(model("", COLORS + square("", "pid='5' p1='0' p2='1'", "pid='3'"), ITEM));
    assertThat(loaded.warnings()).isEmpty();
    assertThat(loaded.atCorners(Attribute.UV0, 1)).startsWith(0.5, 2, 0.5);
    assertThat(loaded.material().alphaMode()).isEqualTo(Material.AlphaMode.OPAQUE);
    assertThat(texture(loaded))
        .extracting(ImageTexture::wrapU, ImageTexture::wrapV, ImageTexture::nearest)
        .containsExactly(ImageTexture.Wrap.MIRROR, ImageTexture.Wrap.CLAMP, true);
    assertThat(loaded.objects().getFirst().material(1).textures()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "<m:compositematerials id='6' matid='2' matindices='0 1'><m:composite values='0.3 0.1'/>"
            + "</m:compositematerials>, 0.75, 0, 0.25",
        "<m:multiproperties id='6' pids='2 3'><m:multi pindices='0 1'/></m:multiproperties>, 1,"
            + " 0.2, 0.2",
        "<m:multiproperties id='6' pids='2 3' blendmethods='multiply'><m:multi pindices='0'/>"
            + "</m:multiproperties>, 0, 1, 0"
      })
  void mixesColours(String group, double red, double green, double blue) throws IOException {
    Color color =
        load(model("", COLORS + group + square("pid='6'", "", ""), ITEM)).material().color();
    assertThat(new double[] {color.red(), color.green(), color.blue()})
        .containsExactly(new double[] {red, green, blue}, within(1e-6));
  }

  @Test
  void showsTheLayerBelowThroughATexture() throws IOException {
    String layers =
        "<m:multiproperties id='6' pids='2 5'><m:multi pindices='0 1'/></m:multiproperties>";
    Loaded loaded = load(model("", COLORS + layers + square("pid='6'", "", ""), ITEM));
    assertThat(texture(loaded).image().argb()).containsExactly(0xff0000ff, 0xffff0000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<object id='1'|<object id='1' pid='9'|property group 9 is missing",
        "v3='3'|v3='3' pid='3' p1='2'|property group 3 is too short",
        "#00FF00|green|'green' is not a colour",
        "texid='4'|texid='8'|texture 8 is missing",
        "a%20b.png|c.png|'/3D/Textures/c.png' is not in the file",
        "</mesh>|<beamlattice/></mesh>|skipped a beam lattice",
        "</resources><build>|<object id='7' type='other'><mesh/></object></resources><build>"
            + "<item objectid='7'/>|whose type is 'other'"
      })
  void warnsOfWhatLeavesTheMeshWhole(String old, String replacement, String warning)
      throws IOException {
    String model = model("", COLORS + square("", "pid='5'", ""), ITEM);
    Loaded loaded = load(model.replace(old, replacement));
    assertThat(loaded.triangleCount()).isEqualTo(2);
    assertThat(loaded.warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "v3='3'|v3='4'|3D/3dmodel.model, line 2: vertex 4 is out of range: there are 4 vertices",
        "v3='3'|v3='-1'|v3 must be 0 or more",
        "x='1'|x='one'|x must be numeric, not 'one'",
        "x='1'||<vertex> has no x",
        "objectid='1'|objectid='2'|has no object 2",
        "objectid='1'|objectid='1' p:path='/x.model'|its part '/x.model' is missing",
        "objectid='1'|objectid='1' transform='1 2 3'|transform must be 12 finite numbers",
        "<mesh>|<components><component objectid='1'/></components><mesh>|a component of itself",
        "<model|<model unit='furlong'|unit must be micron,",
        "<model|<model xmlns:b='x/beamlattice/2' requiredextensions='b'|the extension"
            + " x/beamlattice/2",
        "</model>||not well formed, or is cut off",
        "<model|<!DOCTYPE model [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]><model|does not allow a"
            + " DOCTYPE",
        "<model|<!DOCTYPE model SYSTEM 'no-such-file.dtd'><model|does not allow a DOCTYPE"
      })
  void refusesByName(String old, String replacement, String message) {
    assertThatThrownBy(() -> load(PLAIN.replace(old, replacement == null ? "" : replacement)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"60, 2, nodes and instances", "5000, 1, nested deeper"})
  void refusesComponentsPastTheirLimits(int depth, int copies, String message) {
    String objects =
        IntStream.rangeClosed(1, depth)
            .mapToObj(
                id ->
                    "<object id='%s'><components>%s</components></object>"
                        .formatted(id + 1, ("<component objectid='" + id + "'/>").repeat(copies)))
            .collect(Collectors.joining());
    String item = "<item objectid='" + (depth + 1) + "'/>";
    assertThatThrownBy(() -> load(model("", square("", "", "") + objects, item)))
        .hasMessageContaining(message);
  }

  @Test
  void refusesDeepXml() {
    assertThatThrownBy(() -> load(model("", "<a>".repeat(5000), "")))
        .hasMessageContaining("limit of 100 levels");
  }

  @Test
  void refusesAZipBombByItsStatedSizeAndNeverReadsPastThat() {
    byte[] file = SampleFormat.zip(Map.of(ROOT, utf8(PLAIN)));
    ByteBuffer fields = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    int statedSize = fields.getInt(file.length - 6) + 24;
    fields.putInt(statedSize, 1 << 30);
    assertThatThrownBy(() -> Loaded.of("a.3mf", file)).hasMessageContaining("300 times its size");
    fields.putInt(statedSize, 100);
    assertThatThrownBy(() -> Loaded.of("a.3mf", file)).hasMessageContaining("is corrupt");
  }

  @Test
  void refusesAZipBombWhateverPadsTheArchive() {
    byte[] padding = new byte[1 << 20];
    new Random(1).nextBytes(padding);
    byte[] file =
        SampleFormat.zip(Map.of(ROOT, utf8(model("", "<a/>".repeat(17 << 20), "")), "a", padding));
    assertThatThrownBy(() -> Loaded.of("a.3mf", file)).hasMessageContaining("300 times its size");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<a b='%s'/>", "<!--%s-->", "<a><![CDATA[%s]]></a>", "<?a %s?>"})
  void refusesAnOverlongToken(String token) {
    assertThatThrownBy(() -> load(model("", token.formatted("x".repeat(9 << 20)), "")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("longer than the limit of 8 MiB");
  }

  @Test
  void parsesMoreXmlThanTheHeapHolds(@TempDir Path folder) throws Exception {
    String triangle = "<triangle v1='0' v2='1' v3='2'" + " ".repeat(500) + "/>";
    String text = PLAIN.replace("<triangles>", "<triangles>" + triangle.repeat(100_000));
    Path file = Files.write(folder.resolve("a.3mf"), SampleFormat.zip(Map.of(ROOT, utf8(text))));
    assertThat(LittleMemory.load(file).output()).contains("warnings: []");
  }

  @Test
  void readsStoredEntriesAndZip64() throws IOException {
    byte[] model = utf8(PLAIN);
    CRC32 crc = new CRC32();
    crc.update(model);
    ByteBuffer out = SampleFormat.little(2000);
    out.putInt(0x04034b50).position(26).putChar('\20').putChar('\0').put(utf8(ROOT)).put(model);
    int directory = out.position();
    out.putInt(0x02014b50).position(directory + 16).putInt((int) crc.getValue()).putLong(-1);
    out.putChar('\20').putChar('\34').position(directory + 42).putInt(-1).put(utf8(ROOT));
    out.putChar('\1').putChar('\30').putLong(model.length).putLong(model.length).putLong(0);
    int end = out.position();
    out.putInt(0x06064b50).position(end + 48).putLong(directory);
    out.putInt(0x07064b50).putInt(0).putLong(end).putInt(1);
    out.putInt(0x06054b50).putLong(-1).putLong(-1).putChar('\0');
    assertThat(Loaded.of("a.3mf", SampleFormat.written(out)).area()).isEqualTo(1);
    out.put(directory - 20, (byte) 'X');
    assertThatThrownBy(() -> Loaded.of("a.3mf", SampleFormat.written(out)))
        .hasMessageContaining("the zip data of '3D/3dmodel.model' is corrupt");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1"})
  void readsAnyEncodingAndLongMetadata(String encoding) throws IOException {
    String metadata =
        "<metadata name='Größe'>" + "&amp;".repeat(200_000) + "</metadata><resources>";
    String text =
        (encoding.equals("UTF-8") ? "\ufeff" : "") + PLAIN.replace("<resources>", metadata);
    byte[] file = SampleFormat.zip(Map.of(ROOT, text.getBytes(encoding)));
    assertThat(Loaded.of("a.3mf", file).area()).isEqualTo(1);
  }

  @Test
  void keepsTheDigitsOfFarCoordinates() throws IOException {
    String far = PLAIN.replace("x='0'", "x='5400000.01'").replace("x='1'", "x='5400000,05'");
    assertThat(load(far).bounds().max().x()).isCloseTo(5400000.05, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.3MF", "wrong.obj"})
  void hasZUp(String name, @TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve(name), SampleFormat.zip(Map.of(ROOT, utf8(PLAIN))));
    assertThat(Scenes.load(file).scene().camera().up()).isEqualTo(Vec3.Z);
    assertThat(MeshFiles.hasMeshExtension(name)).isTrue();
  }

  @Test
  void saysThatAnotherZipIsNoMesh() {
    byte[] file = SampleFormat.zip(Map.of("scene.usdc", new byte[9]));
    assertThatThrownBy(() -> Loaded.of("a.usdz", file)).hasMessageContaining("a ZIP archive");
  }

  /** Mutating the archive only ever breaks its checksum, so this mutates the XML inside. */
  @Test
  void givesAMeshOrOurOwnErrorForAnyMutationOfTheXml() throws IOException {
    byte[] whole = utf8(model("", COLORS + square("pid='2'", "pid='5' p2='1'", "pid='3'"), ITEM));
    Random random = new Random(3);
    int read = 0;
    for (int i = 0; i < 1000; i++) {
      byte[] bytes = Arrays.copyOf(whole, whole.length);
      bytes[random.nextInt(bytes.length)] =
          (byte) (random.nextBoolean() ? '0' + random.nextInt(10) : random.nextInt());
      read += MeshFuzzer.reads("a.3mf", SampleFormat.zip(Map.of(ROOT, bytes))) ? 1 : 0;
    }
    assertThat(read).isBetween(100, 900);
  }

  private static ImageTexture texture(Loaded loaded) {
    return (ImageTexture) loaded.material().textures().get(Texture.Slot.COLOR);
  }

  private static String square(String object, String first, String second) {
    return "<object id='1' %s><mesh><vertices><vertex x='0' y='0' z='0'/><vertex x='1' y='0' z='0'/>"
            .formatted(object)
        + "<vertex x='0' y='1' z='0'/><vertex x='1' y='1' z='0'/></vertices><triangles>"
        + "<triangle v1='0' v2='1' v3='2' %s/><triangle v1='2' v2='1' v3='3' %s/>"
            .formatted(first, second)
        + "</triangles></mesh></object>";
  }

  private static String model(String attributes, String resources, String build) {
    return """
    <?xml version='1.0' encoding='UTF-8'?><model %s xmlns='x/core/2015/02' xmlns:m='x/material/2015/02'
    xmlns:p='x/production/2015/06'><resources>%s</resources><build>%s</build></model>\
    """
        .formatted(attributes, resources, build);
  }

  /** Packs a model with a texture of one blue and one clear texel. */
  private static Loaded load(String model) throws IOException {
    BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, 0xff0000ff);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(image, "png", png);
    return Loaded.of(
        "a.3mf",
        SampleFormat.zip(Map.of(ROOT, utf8(model), "3D/Textures/a b.png", png.toByteArray())));
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
