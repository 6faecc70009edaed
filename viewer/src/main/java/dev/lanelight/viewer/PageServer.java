package dev.lanelight.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.lanelight.job.report.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** The HTTP side: the page's files, its requests for work, and a stream of status lines. */
final class PageServer implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final int MAX_BODY_BYTES = 2048;
  private static final int WRITE_BYTES = 1 << 18;
  private static final long POLL_MILLIS = 250;

  /** Only a write shows that a page has gone. */
  private static final int POLLS_BETWEEN_WRITES = 40;

  private static final Map<String, String> FILE_TYPES =
      Map.of(
          "index.html", "text/html",
          "viewer.css", "text/css",
          "viewer.js", "text/javascript",
          "frames.js", "text/javascript",
          "gestures.js", "text/javascript",
          "orbit.js", "text/javascript");

  /** The JDK's server takes its limits only as system properties. */
  private static final Map<String, String> SETTINGS =
      Map.of(
          "sun.net.httpserver.nodelay", "true",
          "sun.net.httpserver.maxReqTime", "20",
          "sun.net.httpserver.maxReqHeaderSize", "65536",
          "jdk.httpserver.maxConnections", "128");

  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:;"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private final AccessGuard guard = new AccessGuard();
  private final Mailbox mailbox;
  private final FrameRenderer frames;
  private final Supplier<String> status;
  private final HttpServer server;
  private final ExecutorService threads =
      Executors.newCachedThreadPool(Thread.ofPlatform().daemon().name("lanelight-http").factory());

  /**
   * Starts to listen.
   *
   * @throws IllegalArgumentException if the port cannot be had
   */
  PageServer(int port, Mailbox mailbox, FrameRenderer frames, Supplier<String> status)
      throws IOException {
    this.mailbox = mailbox;
    this.frames = frames;
    this.status = status;
    SETTINGS.forEach(System::setProperty);
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.ofLiteral(HOST), port), 0);
    } catch (BindException e) {
      throw new IllegalArgumentException(
          "cannot listen on port "
              + port
              + ": "
              + String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT)
              + "; name another with --port, or leave that out for a free one",
          e);
    }
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  /** Loads, on the side, the names of time zones, for which the first Date header would wait. */
  static void warmUp() {
    Thread.ofPlatform()
        .daemon()
        .name("lanelight-warm-up")
        .start(
            () ->
                DateTimeFormatter.ofPattern("EEE MMM zzz", Locale.US)
                    .withZone(ZoneId.of("GMT"))
                    .formatTo(Instant.EPOCH, new StringBuilder()));
  }

  String url() {
    return "http://" + HOST + ":" + server.getAddress().getPort() + guard.root();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Headers response = exchange.getResponseHeaders();
      response.set("Content-Security-Policy", POLICY);
      response.set("X-Content-Type-Options", "nosniff");
      response.set("Referrer-Policy", "same-origin");
      response.set("Cache-Control", "no-store");
      Headers request = exchange.getRequestHeaders();
      String path = String.valueOf(exchange.getRequestURI().getRawPath());
      if (!guard.admits(
          path,
          request.getOrDefault("Host", List.of()),
          request.getOrDefault("Origin", List.of()))) {
        send(exchange, Reply.text(403, "Open the address that lanelight view printed."));
        return;
      }
      String name = path.substring(guard.root().length());
      switch (exchange.getRequestMethod()) {
        case "GET" -> {
          if (name.equals("status")) {
            streamStatus(exchange);
          } else {
            send(exchange, file(name.isEmpty() ? "index.html" : name));
          }
        }
        case "POST" -> send(exchange, post(name, exchange.getRequestBody()));
        default -> send(exchange, Reply.text(405, "only GET and POST are served"));
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  private Reply post(String name, InputStream in) throws IOException, InterruptedException {
    byte[] body = in.readNBytes(MAX_BODY_BYTES + 1);
    if (body.length > MAX_BODY_BYTES) {
      return Reply.text(413, "a request has at most " + MAX_BODY_BYTES + " bytes");
    } else if (name.equals("cancel")) {
      mailbox.cancel();
      return Reply.text(Reply.OK, "cancelled");
    } else if (!name.equals("frame") && !name.equals("pick")) {
      return Reply.text(404, "not found");
    }
    try {
      ViewRequest request = new ViewRequest(new String(body, UTF_8));
      return mailbox
          .post(
              isStale ->
                  name.equals("pick")
                      ? frames.pick(request, isStale)
                      : frames.frame(request, isStale))
          .get();
    } catch (IllegalArgumentException e) {
      return Reply.text(400, String.valueOf(e.getMessage()));
    } catch (CancellationException e) {
      return Reply.text(409, "a newer request has come");
    } catch (ExecutionException e) {
      return Reply.text(500, Failure.of(null, e).message());
    }
  }

  /** Writes a line of JSON whenever the status has changed, until the page goes. */
  private void streamStatus(HttpExchange exchange) throws IOException, InterruptedException {
    exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
    exchange.sendResponseHeaders(Reply.OK, 0);
    OutputStream out = exchange.getResponseBody();
    String sent = "";
    for (long poll = 0; ; poll++) {
      String line = status.get();
      if (!line.equals(sent) || poll % POLLS_BETWEEN_WRITES == 0) {
        out.write(("data: " + line + "\n\n").getBytes(UTF_8));
        out.flush();
        sent = line;
      }
      Thread.sleep(POLL_MILLIS);
    }
  }

  private static Reply file(String name) throws IOException {
    String type = FILE_TYPES.get(name);
    if (type == null) {
      return Reply.text(404, "not found");
    }
    try (InputStream in = PageServer.class.getResourceAsStream(name)) {
      return Reply.of(type + "; charset=utf-8", Objects.requireNonNull(in, name).readAllBytes());
    }
  }

  @SuppressWarnings("ByteBufferBackingArray") // Each part of a reply is a whole array.
  private static void send(HttpExchange exchange, Reply reply) throws IOException {
    exchange.getResponseHeaders().set("Content-Type", reply.type());
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.sendResponseHeaders(reply.status(), -1);
      return;
    }
    long length = 0;
    for (ByteBuffer part : reply.body()) {
      length += part.capacity();
    }
    exchange.sendResponseHeaders(reply.status(), length);
    for (ByteBuffer part : reply.body()) {
      // The server keeps a buffer of twice the largest write.
      for (int at = 0; at < part.capacity(); at += WRITE_BYTES) {
        exchange
            .getResponseBody()
            .write(part.array(), at, Math.min(WRITE_BYTES, part.capacity() - at));
      }
    }
  }
}
