package dev.lanelight.internal.image;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;

/** Takes PNG files apart, checking each CRC as ImageIO does not, and puts them together. */
record PngChunk(String type, byte[] data) {
  static List<PngChunk> split(byte[] file) {
    List<PngChunk> chunks = new ArrayList<>();
    for (ByteBuffer in = ByteBuffer.wrap(file).position(8); in.hasRemaining(); ) {
      byte[] data = new byte[in.getInt()];
      CRC32 crc = new CRC32();
      crc.update(file, in.position(), 4 + data.length);
      byte[] type = new byte[4];
      in.get(type).get(data);
      assertThat(in.getInt()).isEqualTo((int) crc.getValue());
      chunks.add(new PngChunk(new String(type, US_ASCII), data));
    }
    return chunks;
  }

  static byte[] join(List<PngChunk> chunks) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(new byte[] {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10});
    for (PngChunk chunk : chunks) {
      new PngWriter(out).chunk(chunk.type, chunk.data);
    }
    new PngWriter(out).chunk("IEND");
    return out.toByteArray();
  }
}
