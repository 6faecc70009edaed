package dev.lanelight.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** Keeps out other users of the machine, and other sites in the user's browser. */
final class AccessGuard {
  private static final int TOKEN_BYTES = 16;

  /** Any port will do, since a tunnel may start at another. A name that DNS resolves will not. */
  private static final Pattern LOOPBACK =
      Pattern.compile("(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d{1,5})?", Pattern.CASE_INSENSITIVE);

  private final String root;

  AccessGuard() {
    byte[] token = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(token);
    root = "/" + HexFormat.of().formatHex(token) + "/";
  }

  /** Returns the path of the page, which is the token. All else lies under it. */
  String root() {
    return root;
  }

  /** Takes a request's path, and all of its Host and Origin headers. */
  boolean admits(String path, List<String> hosts, List<String> origins) {
    String start = path.substring(0, Math.min(path.length(), root.length()));
    return MessageDigest.isEqual(root.getBytes(UTF_8), start.getBytes(UTF_8))
        && hosts.size() == 1
        && LOOPBACK.matcher(hosts.getFirst()).matches()
        && (origins.isEmpty() || origins.equals(List.of("http://" + hosts.getFirst())));
  }
}
