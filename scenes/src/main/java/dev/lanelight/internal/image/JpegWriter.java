package dev.lanelight.internal.image;

import dev.lanelight.Picture;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.plugins.jpeg.JPEGImageWriteParam;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.w3c.dom.Element;

/** Writes JPEG of high quality through ImageIO. */
final class JpegWriter {
  private static final float QUALITY = 0.93f;
  private static final String METADATA_FORMAT = "javax_imageio_jpeg_image_1.0";

  private JpegWriter() {}

  static void write(Picture picture, OutputStream out) throws IOException {
    BufferedImage image =
        new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_3BYTE_BGR);
    byte[] row = new byte[3 * picture.width()];
    for (int y = 0; y < picture.height(); y++) {
      Pixels.rowOverWhite(picture, y, row);
      image.getRaster().setDataElements(0, y, picture.width(), 1, row);
    }
    JPEGImageWriteParam settings = new JPEGImageWriteParam(null);
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionQuality(QUALITY);
    settings.setOptimizeHuffmanTables(true);

    // Encoded in memory first, so that a failure of the stream reaches the caller as it is.
    ByteArrayOutputStream encoded = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(encoded)) {
      IIOMetadata metadata =
          writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
      keepFullColorResolution(metadata);
      writer.setOutput(stream);
      writer.write(null, new IIOImage(image, null, metadata), settings);
    } finally {
      writer.dispose();
    }
    encoded.writeTo(out);
  }

  /** The default halves it, which smears the sharp coloured edges that renders are full of. */
  private static void keepFullColorResolution(IIOMetadata metadata) throws IOException {
    Element tree = (Element) metadata.getAsTree(METADATA_FORMAT);
    Element luma = (Element) tree.getElementsByTagName("componentSpec").item(0);
    luma.setAttribute("HsamplingFactor", "1");
    luma.setAttribute("VsamplingFactor", "1");
    metadata.setFromTree(METADATA_FORMAT, tree);
  }
}
