package dev.lanelight.internal.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanelight.internal.asset.BadInputException;
import dev.lanelight.internal.asset.InsufficientMemoryException;
import dev.lanelight.model.Image;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Most images here have two texels, and are spelled out in hexadecimal from the specifications. */
class TextureImagesTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      textBlock =
          """
          grey,                 0,  8, 8001,                             ,             , ff808080 ff010101
          grey of 1 bit,        0,  1, 80,                               ,             , ffffffff ff000000
          grey of 4 bits,       0,  4, 81,                               ,             , ff888888 ff111111
          grey of 16 bits,      0, 16, 8080ffff,                         ,             , ff808080 ffffffff
          grey and alpha,       4,  8, 804010ff,                         ,             , 40808080 ff101010
          deep grey and alpha,  4, 16, 808040401010ffff,                 ,             , 40808080 ff101010
          grey with a key,      0,  8, 8001,                             ,         0080, 00808080 ff010101
          4-bit grey with a key,0,  4, 81,                               ,         0008, 00888888 ff111111
          colour with a key,    2,  8, 010203040506,                     , 000100020003, 00010203 ff040506
          deep colour,          2, 16, 8080404000ffffff00000000,         ,             , ff804001 ffff0000
          deep colour and alpha,6, 16, 8080404020201010ffff00000000ffff, ,             , 10804020 ffff0000
          palette,              3,  2, 40,                   102030405060,           80, ff405060 80102030
          """)
  void png(String kind, byte type, byte bits, String row, String palette, String key, String texels)
      throws IOException {
    assertThat(texels(png(2, 1, type, bits, row, palette, key))).isEqualTo(texels);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      textBlock =
          """
          bottom up,               2, 24, 0x00, 030201060504,     ff040506 ff010203
          top down,                2, 24, 0x20, 030201060504,     ff010203 ff040506
          alpha,                   2, 32, 0x28, 03020180060504ff, 80010203 ff040506
          unused fourth byte,      2, 32, 0x20, 0302010006050400, ff010203 ff040506
          five bits a channel,     2, 16, 0x20, 007c1f00,         ffff0000 ff0000ff
          grey,                    3,  8, 0x20, 8001,             ff808080 ff010101
          grey and alpha,          3, 16, 0x28, 804001ff,         40808080 ff010101
          runs,                   10, 24, 0x20, 81030201,         ff010203 ff010203
          grey runs,              11,  8, 0x20, 018001,           ff808080 ff010101
          palette,                 1,  8, 0x20, 0302010605040100, ff040506 ff010203
          """)
  void tga(String kind, byte type, byte bits, byte flags, String data, String texels)
      throws IOException {
    ByteBuffer file = ByteBuffer.allocate(18 + data.length() / 2).order(ByteOrder.LITTLE_ENDIAN);
    if (type == 1) {
      file.put(1, (byte) 1).put(5, (byte) 2).put(7, (byte) 24);
    }
    file.put(2, type).putShort(12, (short) 1).putShort(14, (short) 2).put(16, bits).put(17, flags);
    assertThat(texels(file.put(18, hex(data)).array())).isEqualTo(texels);
    assertThatThrownBy(() -> texels(Arrays.copyOf(file.array(), file.limit() - 1)))
        .hasMessageContaining("cut short");
  }

  @ParameterizedTest
  @CsvSource({"0, ff402000", "1, ff402000", "3, 80402000", "4, 80804000"})
  void tgaExtensionAreaSaysWhatAlphaMeans(byte alphaType, String texel) throws IOException {
    ByteBuffer file = ByteBuffer.allocate(22 + 495 + 26).order(ByteOrder.LITTLE_ENDIAN);
    file.put(hex("000002000000000000000000010001002008")).putInt(0x80402000);
    file.putChar((char) 495).position(22 + 494).put(alphaType);
    file.putInt(22).putInt(0).put("TRUEVISION-XFILE.".getBytes(ISO_8859_1));
    assertThat(texels(file.array())).isEqualTo(texel);
  }

  @Test
  void tgaMayDeclareAnEmptyPalette() throws IOException {
    assertThat(texels(hex("000102000000000000000000010001001800030201"))).isEqualTo("ff010203");
  }

  /** Each tag is its number and one value; 258 is the depth and 262 the colour space. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      textBlock =
          """
          CMYK,               258=8 262=5 277=4,        37afc300000000ff,  ffc8503c ff000000
          white is zero,      258=8 262=0,              00c0,              ffffffff ff3f3f3f
          16-bit differences, 258=16 262=1 317=2,       40404040,          ff404040 ff808080
          float grey,         258=32 262=1 339=3,       3e80000040000000,  ff404040 ffffffff
          premultiplied,      258=8 262=2 277=4 338=1,  40200080010203ff,  80804000 ff010203
          straight alpha,     258=8 262=2 277=4 338=2,  40200080010203ff,  80402000 ff010203
          padding,            258=8 262=2 277=4 338=0,  4020000001020380,  ff402000 ff010203
          12-bit grey,        258=12 262=1,             808fff,            ff808080 ffffffff
          mirrored,           258=8 262=1 274=2,        0102,              ff020202 ff010101
          """)
  void tiff(String kind, String tags, String data, String texels) throws IOException {
    assertThat(texels(tiff(2, 1, tags, data))).isEqualTo(texels);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 3, 123456", "2, 3, 321654", "3, 3, 654321", "4, 3, 456123",
    "5, 2, 142536", "6, 2, 415263", "7, 2, 635241", "8, 2, 362514"
  })
  void tiffOrientation(int orientation, int width, String levels) throws IOException {
    byte[] file = tiff(3, 2, "258=8 262=1 274=" + orientation, "010203040506");
    Image image = TextureImages.decode(file, "a.tif");
    assertThat(image.width()).isEqualTo(width);
    assertThat(Arrays.stream(image.argb()).map(texel -> texel & 255).toArray())
        .containsExactly(levels.chars().map(digit -> digit - '0').toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"bmp", "gif", "jpeg", "tiff"})
  void greyIsNotBrightened(String format) throws IOException {
    BufferedImage grey = new BufferedImage(2, 1, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster().setPixels(0, 0, 2, 1, new int[] {128, 128});
    assertThat(texels(encode(grey, format))).isEqualTo("ff808080 ff808080");
  }

  /** The files and the expected texels are libwebp's. */
  @ParameterizedTest
  @CsvSource({
    "lossless.webp, ffc8503c ff010203",
    "lossless-alpha.webp, 80c8503c ff010203",
    "lossy.webp, ffc8503e ffc8503e",
    "lossy-alpha.webp, 80c8513c ffc8513c"
  })
  void webp(String name, String texels) throws IOException {
    byte[] file = resource(name);
    assertThat(texels(file)).isEqualTo(texels);
    assertThatThrownBy(() -> texels(Arrays.copyOf(file, file.length - 2)))
        .hasMessageContaining("WebP image (it is cut short)");
  }

  @Test
  void ktxIsRefusedByName() {
    assertThatThrownBy(() -> texels(hex("ab4b5458203230bb0d0a1a0a")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("KTX images are not read");
  }

  @Test
  void aJpegProfileIsAppliedUnlessIgnored() throws IOException {
    BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_3BYTE_BGR);
    grey.setRGB(0, 0, 0x808080);
    byte[] plain = encode(grey, "jpeg");
    byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
    byte[] tag = "ICC_PROFILE\0\1\1".getBytes(ISO_8859_1);
    int jfifEnd = 20;
    byte[] tagged =
        ByteBuffer.allocate(plain.length + 4 + tag.length + profile.length)
            .put(plain, 0, jfifEnd)
            .putChar((char) 0xffe2)
            .putChar((char) (2 + tag.length + profile.length))
            .put(tag)
            .put(profile)
            .put(plain, jfifEnd, plain.length - jfifEnd)
            .array();
    assertThat(TextureImages.decode(tagged, "a.jpg", ColorProfiles.IGNORE).argb())
        .containsExactly(0xff808080);
    assertThat(TextureImages.decode(tagged, "a.jpg").argb()[0] & 255).isBetween(186, 189);
  }

  @Test
  void netpbm() throws IOException {
    assertThat(texels("P3 # note\n2 1 15\n15 0 1  0 8 0".getBytes(ISO_8859_1)))
        .isEqualTo("ffff0011 ff008800");
    assertThat(texels("P5 2 1 65535\n\200\200\n\n".getBytes(ISO_8859_1)))
        .isEqualTo("ff808080 ff0a0a0a");
  }

  /**
   * The file is Pillow's, of 16x8 pixels: full magenta and yellow on the left, no ink on the right.
   */
  @Test
  void cmykJpeg() throws IOException {
    int[] argb = TextureImages.decode(resource("red-white-cmyk.jpg"), "cmyk.jpg").argb();
    assertThat(
            Samples.maxDifference(
                new int[] {argb[0], argb[15]}, new int[] {0xffff0000, 0xffffffff}))
        .isLessThan(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg", "bmp", "gif", "tiff"})
  void aFileCutShortIsRefused(String format) throws IOException {
    BufferedImage image = new BufferedImage(64, 64, BufferedImage.TYPE_3BYTE_BGR);
    image.setRGB(0, 0, 64, 64, Samples.noise(64, 64, true).argb(), 0, 64);
    byte[] whole = encode(image, format);
    assertThat(TextureImages.decode(whole, "whole").width()).isEqualTo(64);
    for (int length : new int[] {0, 1, 10, 20, 100, whole.length / 2}) {
      assertThatThrownBy(
              () -> TextureImages.decode(Arrays.copyOf(whole, length), "wood.img"),
              "%d bytes",
              length)
          .isInstanceOf(BadInputException.class)
          .hasMessageMatching("wood\\.img: .+; .+");
    }
  }

  static Stream<Named<byte[]>> smallImages() throws IOException {
    BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_3BYTE_BGR);
    return Stream.of(
        Named.of("TGA", hex("0001090000020018000000000200020008000302010605048101010001")),
        Named.of("PPM", "P3 2 1 15 15 0 1 0 8 0".getBytes(ISO_8859_1)),
        Named.of("PFM", "Pf 2 1 -1.0 abcdefgh".getBytes(ISO_8859_1)),
        Named.of("PNG", png(2, 1, (byte) 0, (byte) 4, "81", null, "0008")),
        Named.of("JPEG", encode(image, "jpeg")),
        Named.of("TIFF", tiff(2, 1, "258=8 262=2 274=6 277=4 338=1", "40200080010203ff")),
        Named.of("lossless WebP", resource("lossless-alpha.webp")),
        Named.of("lossy WebP", resource("lossy-alpha.webp")));
  }

  @ParameterizedTest
  @MethodSource("smallImages")
  void givesAnImageOrOurOwnErrorForAnyCutOrMutation(byte[] whole) throws IOException {
    assertThat(ImageFuzzer.decodes(whole)).isTrue();
    Random random = new Random(whole.length);
    int decoded = 0;
    for (int at = 0; at < whole.length; at++) {
      byte[] bytes = whole.clone();
      bytes[at] ^= (byte) (1 << random.nextInt(8));
      decoded += ImageFuzzer.decodes(bytes) ? 1 : 0;
      decoded += ImageFuzzer.decodes(Arrays.copyOf(whole, at)) ? 1 : 0;
    }
    assertThat(decoded).isBetween(1, 2 * whole.length - 1);
  }

  @Test
  void aJpegThatLacksOnlyItsEndMarkerIsWhole() throws IOException {
    byte[] whole = Samples.encode(PictureFormat.JPEG, Samples.noise(64, 64, true), 1);
    assertThat(texels(Arrays.copyOf(whole, whole.length - 2))).isEqualTo(texels(whole));
  }

  @Test
  void theSizeIsCheckedBeforeDecoding() {
    assertThatThrownBy(
            () -> texels(png(Image.MAX_SIDE + 1, 9000, (byte) 2, (byte) 8, "00", null, null)))
        .hasMessage(
            "texture: the image is 16385x9000, but the limit is 16384 a side; scale it down");
    assertThatThrownBy(() -> SizeLimit.TEXTURE.check("big.png", 16384, 16384, 1 << 20))
        .isInstanceOf(InsufficientMemoryException.class)
        .hasMessageContaining("-Xmx");
  }

  @Test
  void everySharedImageDecodes() throws IOException {
    Path data = Path.of("../../shared/data");
    assumeTrue(Files.isDirectory(data));
    try (Stream<Path> files = Files.walk(data, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> images =
          files.filter(f -> f.toString().matches("(?i).*\\.(png|jpe?g|tga|bmp|gif)")).toList();
      assertThat(images).isNotEmpty();
      for (Path file : images) {
        assertThat(TextureImages.decode(Files.readAllBytes(file), file.toString()).argb())
            .isNotEmpty();
      }
    }
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = TextureImagesTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  private static String texels(byte[] file) throws IOException {
    int[] argb = TextureImages.decode(file, "texture").argb();
    return String.join(" ", Arrays.stream(argb).mapToObj(HexFormat.of()::toHexDigits).toList());
  }

  private static byte[] png(
      int width, int height, byte type, byte bits, String row, String palette, String key)
      throws IOException {
    List<PngChunk> chunks = new ArrayList<>();
    chunks.add(
        new PngChunk(
            "IHDR",
            ByteBuffer.allocate(13).putInt(width).putInt(height).put(bits).put(type).array()));
    if (palette != null) {
      chunks.add(new PngChunk("PLTE", hex(palette)));
    }
    if (key != null) {
      chunks.add(new PngChunk("tRNS", hex(key)));
    }
    chunks.add(new PngChunk("IDAT", deflate("00" + row)));
    return PngChunk.join(chunks);
  }

  /** Returns a big-endian TIFF of one deflated strip. */
  private static byte[] tiff(int width, int height, String tags, String data) throws IOException {
    byte[] strip = deflate(data);
    int stripOffset = 200;
    Map<Integer, Integer> entries =
        new TreeMap<>(Map.of(256, width, 257, height, 259, 8, 273, stripOffset, 279, strip.length));
    for (String tag : tags.split(" ", 0)) {
      entries.put(Integer.valueOf(tag.substring(0, 3)), Integer.valueOf(tag.substring(4)));
    }
    ByteBuffer file = ByteBuffer.allocate(stripOffset + strip.length).put(hex("4d4d002a00000008"));
    file.putChar((char) entries.size());
    entries.forEach((tag, value) -> file.putInt(tag << 16 | 3).putInt(1).putInt(value << 16));
    return file.put(stripOffset, strip).array();
  }

  private static byte[] deflate(String digits) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream deflater = new DeflaterOutputStream(packed)) {
      deflater.write(hex(digits));
    }
    return packed.toByteArray();
  }

  private static byte[] encode(BufferedImage image, String format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(ImageIO.write(image, format, out)).isTrue();
    return out.toByteArray();
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }
}
