package dev.lanelight.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lanelight.io.Pictures;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/** The viewer's server, without a browser. */
@Timeout(120)
class ViewCommandTest {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final String SIZE = "width=96&height=64";

  @TempDir Path folder;

  private record Frame(JsonNode facts, int[] argb) {
    String command() {
      return facts.get("command").asString();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--azimuth 70 --light 1,2,3:1,0,0 --light=-3,2,1:0,1,0 --no-edges --background #203040 -o x.jpg",
        "--view top --ortho --shadows --studio --exposure 1 --background transparent",
        "--intrinsics 90,90,30,20 --size 70x50 --color 1,0,0 --floor"
      })
  void theCopiedCommandGivesTheSamePixels(String options) throws Exception {
    Path mesh = Run.write(folder.resolve("it's $a <b>.obj"), Run.OBJ);
    try (RunningViewer viewer = new RunningViewer(mesh, ("-q " + options).strip())) {
      Set<Integer> pictures = new HashSet<>();
      for (String fields :
          List.of(
              "",
              "&view=left&edges=true&shading=flat",
              "&eye=-4,3,7&target=1,0.5,0&shadows=false&studio=false&backend=scalar",
              "&eye=5,3,7&target=1,0.5,0&method=raytrace&layer=normal",
              "&method=path&samples=4&shading=file")) {
        post(viewer, "frame", SIZE + fields + "&draft=0.5");
        Frame frame = frame(viewer, SIZE + fields);
        assertThat(frame.argb).isEqualTo(RunningViewer.pixelsOf(frame.command(), folder));
        pictures.add(Arrays.hashCode(frame.argb));
      }
      assertThat(pictures).hasSize(5);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--zoom 1.3", "--ortho --fov 50", "--method path"})
  void theReportedOrbitKeepsThePictureAndAPickLandsOnTheModel(String lens) throws Exception {
    Path mesh = Run.write(folder.resolve("a.obj"), Run.OBJ);
    try (RunningViewer viewer = new RunningViewer(mesh, "--layer mask --aa 1", lens)) {
      Frame fitted = frame(viewer, SIZE);
      JsonNode orbit = fitted.facts.get("orbit");
      String camera =
          ("&eye="
                  + orbit.get("eye")
                  + "&target="
                  + orbit.get("target")
                  + "&zoom="
                  + orbit.get("zoom"))
              .replaceAll("[\\[\\]]", "");
      assertThat(frame(viewer, SIZE + camera).argb).isEqualTo(fitted.argb);

      // The face in view is x/3 + y/2 + z = 1.
      JsonNode point = pick(viewer, SIZE + "&x=0.4&y=0.6");
      assertThat(
              point.get(0).asDouble() / 3 + point.get(1).asDouble() / 2 + point.get(2).asDouble())
          .isCloseTo(1, within(1e-4));
      assertThat(pick(viewer, SIZE + "&x=1&y=0").isNull()).isTrue();
    }
  }

  @Test
  void aPanoramaThatAnOptionNamesIsUsedAndWatched() throws Exception {
    String header = "#?RADIANCE\n\n-Y 1 +X 2\n";
    Path sky = Run.write(folder.resolve("sky.hdr"), header + "0Az\u007f".repeat(2));
    try (RunningViewer viewer = new RunningViewer("demo:knot:2k --environment", sky);
        Stream<String> status = status(viewer)) {
      Frame blue = frame(viewer, SIZE + "&studio=true");
      assertThat(blue.argb).isEqualTo(RunningViewer.pixelsOf(blue.command(), folder));
      Run.write(sky, header + "zA0\u007f".repeat(2));
      await(status.iterator(), "\"revision\":1");
      Frame red = frame(viewer, SIZE + "&studio=true");
      assertThat(red.argb)
          .isEqualTo(RunningViewer.pixelsOf(red.command(), folder))
          .isNotEqualTo(blue.argb);
    }
  }

  @Test
  void aChangedFileIsReadAgainAndABrokenOneIsAMessage() throws Exception {
    Path mesh = Run.write(folder.resolve("a.obj"), Run.OBJ);
    Path scene = Run.write(folder.resolve("a.yaml"), "version: 1\nobjects:\n  - mesh: a.obj\n");
    try (RunningViewer viewer = new RunningViewer(scene);
        Stream<String> status = status(viewer)) {
      Iterator<String> lines = status.iterator();
      assertThat(frame(viewer, SIZE).facts.get("triangles").asInt()).isEqualTo(4);
      Files.delete(mesh);
      await(lines, "\"revision\":1");
      HttpResponse<byte[]> broken = post(viewer, "frame", SIZE);
      assertThat(broken.statusCode()).isEqualTo(422);
      assertThat(new String(broken.body(), UTF_8)).contains("a.obj").hasLineCount(1);
      Run.write(mesh, Run.OBJ + "v 1 1 1\nf 1 2 5\n");
      await(lines, "\"revision\":2");
      assertThat(frame(viewer, SIZE).facts.get("triangles").asInt()).isEqualTo(5);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--method raytrace", "--method path", "--studio --shadows"})
  void aNewRequestCancelsASlowOne(String options) throws Exception {
    try (RunningViewer viewer =
        new RunningViewer("demo:knot:2k --aa 16 --backend scalar", options)) {
      frame(viewer, SIZE);
      CompletableFuture<HttpResponse<byte[]>> slow =
          CLIENT.sendAsync(
              request(viewer, "frame", "width=2000&height=2000&samples=4096"),
              HttpResponse.BodyHandlers.ofByteArray());
      try (Stream<String> status = status(viewer)) {
        await(status.iterator(), "Rendering");
      }
      post(viewer, "frame", SIZE + "&draft=1");
      assertThat(slow.get().statusCode()).isEqualTo(409);
      Frame next = frame(viewer, SIZE);
      assertThat(next.argb).isEqualTo(RunningViewer.pixelsOf(next.command(), folder));
    }
  }

  @Test
  void onlyTheTokenWithALoopbackHostAndItsOwnOriginIsAdmitted() throws Exception {
    try (RunningViewer viewer = new RunningViewer("demo:knot:2k")) {
      URI url = viewer.url;
      assertThat(url.toString()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
      String own = "Host: " + url.getAuthority();
      assertThat(get(url, url.getPath(), own)).isEqualTo(200);
      assertThat(get(url, url.getPath(), "Host: localhost:9000\r\nOrigin: http://localhost:9000"))
          .isEqualTo(200);
      for (String path : List.of("/", "/viewer.js", "/status", "/" + "0".repeat(32) + "/")) {
        assertThat(get(url, path, own)).as(path).isEqualTo(403);
      }
      for (String headers :
          List.of(
              "Accept: */*",
              "Host: site.example",
              "Host: localhost.site.example",
              own + "\r\nOrigin: http://site.example",
              own + "\r\nOrigin: http://127.0.0.1:1",
              own + "\r\nOrigin: null")) {
        assertThat(get(url, url.getPath(), headers)).as(headers).isEqualTo(403);
      }
      for (String name : List.of("Viewer.class", "../viewer/viewer.js", "%2e%2e/pom.xml")) {
        assertThat(get(url, url.getPath() + name, own)).as(name).isEqualTo(404);
      }
    }
  }

  @Test
  void requestsHaveLimitsAndCannotNameAFile() throws Exception {
    try (RunningViewer viewer = new RunningViewer("demo:knot:2k")) {
      for (String form :
          List.of(
              "",
              "width=0&height=1",
              "width=9000&height=1",
              "width=8000&height=8000",
              "width=NaN&height=%",
              SIZE + "&environment=a.hdr",
              SIZE + "&output=a.png",
              SIZE + "&layer=color,depth",
              SIZE + "&eye=@file")) {
        assertThat(post(viewer, "frame", form).statusCode()).as(form).isEqualTo(400);
      }
      assertThat(post(viewer, "frame", SIZE + "&eye=1,1,1&target=1,1,1").statusCode())
          .isEqualTo(422);
      assertThat(post(viewer, "frame", "a".repeat(3000)).statusCode()).isEqualTo(413);
      assertThat(frame(viewer, SIZE).argb).hasSize(96 * 64);
    }
  }

  @Test
  void whatCannotBeShownIsOneLine() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.ofLiteral("127.0.0.1"))) {
      Run.of("view demo:knot --no-open --port", taken.getLocalPort())
          .isRefused("port " + taken.getLocalPort());
    }
    Run.of("view demo:knot --no-open --port 70000").isRefused("--port");
    Run.of("view demo:knot --no-open --aa 3").isRefused("1, 4 or 16");
    Run.of("view demo:knot demo:sphere --no-open").isRefused("one input");
    Run missing = Run.of("view --no-open", folder.resolve("missing.ply"));
    missing.isRefused("missing.ply");
    assertThat(missing.out()).isEmpty();
    Run.of("view --no-open -q", Run.write(folder.resolve("bad.ply"), "ply\nnonsense"))
        .isRefused("bad.ply");
  }

  private static Stream<String> status(RunningViewer viewer) throws Exception {
    HttpRequest request = HttpRequest.newBuilder(viewer.url.resolve("status")).build();
    return CLIENT.send(request, HttpResponse.BodyHandlers.ofLines()).body();
  }

  private static void await(Iterator<String> status, String text) {
    String line;
    do {
      line = status.next();
    } while (!line.contains(text));
  }

  private Frame frame(RunningViewer viewer, String form) throws Exception {
    HttpResponse<byte[]> response = post(viewer, "frame", form);
    byte[] body = response.body();
    String text = new String(body, ISO_8859_1);
    assertThat(response.statusCode()).as(text).isEqualTo(200);
    int start = text.indexOf('\n') + 1;
    Path png =
        Files.write(folder.resolve("frame.png"), Arrays.copyOfRange(body, start, body.length));
    return new Frame(new ObjectMapper().readTree(body, 0, start), Pictures.load(png).argb());
  }

  private static JsonNode pick(RunningViewer viewer, String form) throws Exception {
    return new ObjectMapper().readTree(post(viewer, "pick", form).body()).get("point");
  }

  private static HttpResponse<byte[]> post(RunningViewer viewer, String name, String form)
      throws Exception {
    return CLIENT.send(request(viewer, name, form), HttpResponse.BodyHandlers.ofByteArray());
  }

  private static HttpRequest request(RunningViewer viewer, String name, String form) {
    return HttpRequest.newBuilder(viewer.url.resolve(name))
        .POST(HttpRequest.BodyPublishers.ofString(form))
        .build();
  }

  /** Returns the status of a request with headers that the JDK's client would not send. */
  private static int get(URI viewer, String path, String headers) throws IOException {
    try (Socket socket = new Socket(viewer.getHost(), viewer.getPort())) {
      String request = "GET " + path + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return Integer.parseInt(
          new String(socket.getInputStream().readAllBytes(), UTF_8).split(" ")[1]);
    }
  }
}
