package dev.lanelight.internal.image;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Edits the marker segments that come before a JPEG's compressed data. */
final class JpegSegments {
  private static final int MARKER = 0xff;
  private static final int START_OF_IMAGE = 0xffd8;
  private static final int START_OF_SCAN = 0xda;
  private static final int APP2 = 0xe2;
  private static final byte COMMENT = (byte) 0xfe;
  private static final byte[] ICC_TAG = "ICC_PROFILE\0".getBytes(StandardCharsets.US_ASCII);

  private JpegSegments() {}

  /**
   * Returns a JPEG with its ICC profile relabelled as comments, since ImageIO has no option to
   * ignore one. Any other content is returned as it is.
   */
  static byte[] withoutProfile(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (bytes.length < 2 || in.getChar(0) != START_OF_IMAGE) {
      return bytes;
    }
    byte[] edited = bytes;
    // A segment is 0xff, its type, a length that counts itself, and data.
    for (int at = 2; at + 4 + ICC_TAG.length <= bytes.length; ) {
      int type = bytes[at + 1] & 0xff;
      if ((bytes[at] & 0xff) != MARKER || type == MARKER || type == 0) {
        at++; // Padding between segments.
        continue;
      }
      if (type == START_OF_SCAN) {
        break;
      }
      if (type == APP2 && in.slice(at + 4, ICC_TAG.length).equals(ByteBuffer.wrap(ICC_TAG))) {
        edited = edited == bytes ? bytes.clone() : edited;
        edited[at + 1] = COMMENT;
      }
      at += 2 + in.getChar(at + 2);
    }
    return edited;
  }
}
