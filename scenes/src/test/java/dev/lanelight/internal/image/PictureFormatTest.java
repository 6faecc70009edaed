package dev.lanelight.internal.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lanelight.Picture;
import dev.lanelight.RenderOptions;
import dev.lanelight.io.BadFileException;
import dev.lanelight.io.Pictures;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PictureFormatTest {
  @ParameterizedTest
  @CsvSource({
    "1,1,true",
    "1,1,false",
    "3,700,true",
    "517,400,true",
    "517,400,false",
    "32768,7,false"
  })
  void pngIsLosslessAndItsChecksumsHold(int width, int height, boolean opaque) throws IOException {
    Picture picture = Samples.noise(width, height, opaque);
    byte[] file = Samples.encode(PictureFormat.PNG, picture, 2);

    assertThat(PictureReader.decode(file, "a.png").argb()).isEqualTo(picture.argb());
    ByteArrayOutputStream zlib = new ByteArrayOutputStream();
    PngChunk.split(file).stream()
        .filter(chunk -> chunk.type().equals("IDAT"))
        .forEach(chunk -> zlib.writeBytes(chunk.data()));
    // Inflating to the end checks the Adler-32.
    byte[] rows =
        new InflaterInputStream(new ByteArrayInputStream(zlib.toByteArray())).readAllBytes();
    assertThat(rows.length).isEqualTo(height * (1 + width * (opaque ? 3 : 4)));
  }

  @ParameterizedTest
  @EnumSource
  void bytesDoNotDependOnThreads(PictureFormat format) throws IOException {
    Picture picture = Samples.of(700, 400, (x, y) -> Pixels.pack(255, x / 3, y / 2, x * y / 2000));
    assertThat(Samples.encode(format, picture, 3)).isEqualTo(Samples.encode(format, picture, 1));
  }

  @Test
  void jpegKeepsThinColouredLines() throws IOException {
    Picture lines = Samples.of(32, 32, (x, y) -> x % 2 == 0 ? 0xffc02020 : 0xff2020c0);
    assertThat(Samples.maxDifference(roundTrip(PictureFormat.JPEG, lines).argb(), lines.argb()))
        .isLessThan(10);
  }

  @Test
  void ppmShowsTransparencyOverWhite() throws IOException {
    Picture picture = Picture.of(3, 1, new int[] {0xff010203, 0x00123456, 0x80ff0000});
    assertThat(new String(Samples.encode(PictureFormat.PPM, picture, 1), ISO_8859_1))
        .isEqualTo("P6\n3 1\n255\n\1\2\3\377\377\377\377\177\177");
  }

  @Test
  void pfmHoldsThePlanesFromTheBottomUp() throws IOException {
    Picture picture = Picture.blank(RenderOptions.builder().size(1, 2).floats(true).build());
    picture.plane(0)[0] = 1234.5f;
    picture.plane(1)[1] = 0.2158605f;
    picture.plane(2)[1] = -2;
    ByteBuffer expected = ByteBuffer.allocate(36).order(ByteOrder.LITTLE_ENDIAN);
    expected.put("PF\n1 2\n-1.0\n".getBytes(ISO_8859_1));
    expected.asFloatBuffer().put(new float[] {0, 0.2158605f, -2, 1234.5f, 0, 0});
    assertThat(Samples.encode(PictureFormat.PFM, picture, 1)).isEqualTo(expected.array());

    Picture back = roundTrip(PictureFormat.PFM, picture);
    assertThat(back.plane(0)).containsExactly(1234.5f, 0);
    assertThat(back.argb()).containsExactly(0xffff0000, 0xff008000);
  }

  @ParameterizedTest
  @CsvSource({"a.png", "b.PPM", "new/folder/c.pfm", "d.gif"})
  void savedPicturesLoadAgain(String name, @TempDir Path folder) throws IOException {
    Picture picture =
        Samples.of(255, 300, (x, y) -> Pixels.OPAQUE | (x * x + y * x) % 255 * 0x010101);
    Pictures.save(picture, folder.resolve(name));
    assertThat(Pictures.load(folder.resolve(name)).argb()).isEqualTo(picture.argb());
  }

  @Test
  void wrongNamesAreExplained(@TempDir Path folder) {
    assertThatThrownBy(() -> Pictures.save(Samples.noise(1, 1, true), folder.resolve("a.webp")))
        .hasMessageContaining("end the name with .png");
    assertThatThrownBy(() -> Pictures.load(folder.resolve("a.png")))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining("a.png: no such file");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void contactSheetIsInReadingOrder() {
    ContactSheet sheet = new ContactSheet(3, RenderOptions.builder().size(2, 1).build());
    for (int i = 0; i < 3; i++) {
      sheet.add(Picture.of(2, 1, new int[] {10 * i + 1, 10 * i + 2}));
    }
    assertThat(sheet.picture().width()).isEqualTo(4);
    assertThat(sheet.picture().argb()).containsExactly(1, 2, 11, 12, 21, 22, 1, 1);
    assertThat(Arrays.stream(new int[] {1, 2, 6, 7, 8, 24}).map(ContactSheet::columnsFor))
        .containsExactly(1, 2, 3, 3, 4, 6);
  }

  private static Picture roundTrip(PictureFormat format, Picture picture) throws IOException {
    return PictureReader.decode(Samples.encode(format, picture, 1), "picture");
  }
}
