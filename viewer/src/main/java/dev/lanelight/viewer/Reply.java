package dev.lanelight.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lanelight.job.report.JsonObject;
import java.nio.ByteBuffer;
import java.util.List;

/** An HTTP response. Its body is written in parts, so that a picture is not copied. */
record Reply(int status, String type, List<ByteBuffer> body) {
  static final int OK = 200;

  static Reply of(String type, byte[] body) {
    return new Reply(OK, type, List.of(ByteBuffer.wrap(body)));
  }

  static Reply text(int status, String message) {
    return new Reply(
        status, "text/plain; charset=utf-8", List.of(ByteBuffer.wrap(message.getBytes(UTF_8))));
  }

  static Reply json(JsonObject object) {
    return of("application/json", object.toString().getBytes(UTF_8));
  }

  /** Returns a line of JSON and then the picture, which starts at a multiple of four bytes. */
  static Reply frame(JsonObject facts, ByteBuffer picture) {
    String line = facts.toString();
    String padding = " ".repeat(3 - line.getBytes(UTF_8).length % 4) + "\n";
    return new Reply(
        OK,
        "application/octet-stream",
        List.of(ByteBuffer.wrap((line + padding).getBytes(UTF_8)), picture));
  }
}
