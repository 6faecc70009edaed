package dev.lanelight.internal.asset;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns bytes into text, however an editor or an exporter encoded it. */
public final class TextDecoding {
  private static final String WESTERN = "windows-1252";
  private static final List<String> OTHER_CODE_PAGES =
      List.of(
          "windows-1251",
          "windows-1250",
          "windows-31j",
          "GBK",
          "x-windows-949",
          "Big5",
          "windows-1253",
          "windows-1254",
          "IBM850",
          "IBM866",
          "x-MacRoman");
  private static final int SAMPLE_BYTES = 256;

  private TextDecoding() {}

  /** Decodes UTF-8, UTF-16 or UTF-32, and otherwise Windows-1252. Drops a byte-order mark. */
  public static String decode(byte[] bytes) {
    Optional<Charset> wide = wideCharset(bytes);
    String text = wide.isPresent() ? new String(bytes, wide.get()) : decode8Bit(bytes);
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  /** Recognises UTF-16 and UTF-32 by a byte-order mark, or by where the zero bytes of ASCII lie. */
  public static Optional<Charset> wideCharset(byte[] start) {
    if (start.length < 2) {
      return Optional.empty();
    }
    if (start[0] == (byte) 0xff && start[1] == (byte) 0xfe) {
      boolean fourBytes = start.length >= 4 && start[2] == 0 && start[3] == 0;
      return Optional.of(fourBytes ? StandardCharsets.UTF_32LE : StandardCharsets.UTF_16LE);
    }
    if ((start[0] == (byte) 0xfe && start[1] == (byte) 0xff) || isMostlyAscii(start, 2, 1)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    if (isMostlyAscii(start, 2, 0)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (isMostlyAscii(start, 4, 0)) {
      return Optional.of(StandardCharsets.UTF_32LE);
    }
    return isMostlyAscii(start, 4, 3) ? Optional.of(StandardCharsets.UTF_32BE) : Optional.empty();
  }

  /** Returns what the text would be if it had been saved in each of the other common code pages. */
  static List<String> inOtherCodePages(String text) {
    List<String> decoded = new ArrayList<>();
    if (StandardCharsets.US_ASCII.newEncoder().canEncode(text)) {
      return decoded;
    }
    for (Charset assumed : List.of(Charset.forName(WESTERN), StandardCharsets.ISO_8859_1)) {
      if (assumed.newEncoder().canEncode(text)) {
        for (String name : OTHER_CODE_PAGES) {
          decoded.add(new String(text.getBytes(assumed), Charset.forName(name, assumed)));
        }
        break;
      }
    }
    return decoded;
  }

  private static String decode8Bit(byte[] bytes) {
    return decodeStrictly(bytes, StandardCharsets.UTF_8)
        .or(() -> decodeStrictly(bytes, Charset.forName(WESTERN)))
        .orElseGet(() -> new String(bytes, StandardCharsets.ISO_8859_1));
  }

  private static Optional<String> decodeStrictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  private static boolean isMostlyAscii(byte[] bytes, int unitBytes, int lowByte) {
    int units = Math.min(bytes.length, SAMPLE_BYTES) / unitBytes;
    int ascii = 0;
    for (int unit = 0; unit < units; unit++) {
      boolean matches = true;
      for (int i = 0; i < unitBytes; i++) {
        byte value = bytes[unit * unitBytes + i];
        matches &= i == lowByte ? value >= '\t' : value == 0;
      }
      ascii += matches ? 1 : 0;
    }
    return ascii * 3 > units * 2;
  }
}
