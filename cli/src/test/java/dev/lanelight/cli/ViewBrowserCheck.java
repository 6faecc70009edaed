package dev.lanelight.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lanelight.io.Pictures;
import dev.lanelight.model.Vec3;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.chromium.ChromiumNetworkConditions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The viewer's page in headless Chromium. The {@code browser} profile runs it. */
class ViewBrowserCheck {
  private static final Duration PATIENCE = Duration.ofSeconds(90);
  private static ChromeDriver browser;

  @TempDir Path folder;
  private RunningViewer viewer;

  @BeforeAll
  static void startBrowser() {
    // With both programs named, Selenium downloads nothing.
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(new File("/usr/bin/chromedriver"))
                .build(),
            new ChromeOptions()
                .setBinary("/usr/bin/chromium")
                .addArguments(
                    "--headless",
                    "--no-sandbox",
                    "--disable-gpu",
                    "--disable-dev-shm-usage",
                    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"));
  }

  @AfterAll
  static void quitBrowser() {
    browser.quit();
  }

  @AfterEach
  void thePageHadNoScriptErrors() throws InterruptedException {
    List<LogEntry> log = browser.manage().logs().get(LogType.BROWSER).getAll();
    browser.get("about:blank");
    viewer.close();
    assertThat(log)
        .map(LogEntry::getMessage)
        .noneMatch(line -> line.matches("(?s).*(Uncaught|Content Security).*"));
  }

  @Test
  void copyAndSaveGiveTheSamePixelsAsThePage() throws Exception {
    screen(1366, 768, 1, false);
    open("demo:knot");
    assertThat(command()).isEqualTo("lanelight render demo:knot --size 1102x768");
    change(() -> drag(90, 30).perform());
    change(() -> find("shadows").click());
    change(() -> find("studio").click());
    await(() -> !find("busy").isDisplayed());
    screenshot("laptop");
    change(() -> choose("shading", "flat"));
    change(() -> find("edges").click());
    assertThat(command())
        .contains("--eye", "--target", "--shadows", "--studio", "--shading flat", "--edges");
    assertCopyIsSave("knot.png");
    String url =
        (String) browser.executeScript("return document.getElementById('picture').toDataURL()");
    Path shown =
        Files.write(folder.resolve("shown.png"), Base64.getDecoder().decode(url.split(",")[1]));
    assertThat(Pictures.load(shown).argb())
        .isEqualTo(Pictures.load(folder.resolve("knot.png")).argb());
  }

  @Test
  void mouseAndKeysMoveTheCamera() throws Exception {
    screen(800, 500, 1, false);
    open(Run.write(folder.resolve("a.obj"), Run.OBJ), "--eye 1,0.5,9 --target 1,0.5,0");
    String start = command();
    browser.executeScript(
        "drafts = 0; addEventListener('frame', e => drafts += !e.detail.command, true)");

    change(() -> drag(50, 0).perform());
    assertThat(point("eye").x()).as("the model follows the pointer").isLessThan(0);
    assertThat(point("target")).isEqualTo(new Vec3(1, 0.5, 0));
    assertThat(distance()).isCloseTo(9, within(1e-3));
    assertThat((Long) browser.executeScript("return drafts")).isPositive();
    change(() -> new Actions(browser).sendKeys(Keys.ARROW_DOWN).perform());
    assertThat(point("eye").y()).isGreaterThan(1);
    change(() -> new Actions(browser).sendKeys("+").perform());
    assertThat(distance()).isCloseTo(7.5, within(1e-3));
    change(
        () ->
            new Actions(browser)
                .scrollFromOrigin(WheelInput.ScrollOrigin.fromElement(find("stage")), 0, 200)
                .perform());
    assertThat(distance()).isGreaterThan(8);

    change(() -> find("reset").click());
    assertThat(command()).isEqualTo(start);
    change(
        () -> {
          new Actions(browser).keyDown(Keys.SHIFT).perform();
          drag(100, 0).keyUp(Keys.SHIFT).perform();
        });
    assertThat(point("target").x())
        .isCloseTo(1 - 100 / 500.0 * 18 * Math.tan(Math.toRadians(15)), within(1e-3));

    change(() -> new Actions(browser).sendKeys("0").perform());
    change(
        () -> new Actions(browser).moveToElement(find("stage"), -40, 10).doubleClick().perform());
    Vec3 target = point("target");
    assertThat(target.x() / 3 + target.y() / 2 + target.z())
        .as("on the face")
        .isCloseTo(1, within(1e-3));
    assertThat(target.x()).isLessThan(0.8);

    change(() -> find("view-top").click());
    assertThat(command()).contains("--view top").doesNotContain("--eye");
    change(() -> screen(900, 400, 1, false));
    assertThat(command()).contains("--size 636x400");
  }

  @Test
  void aPhoneTurnsPinchesAndTaps() throws Exception {
    screen(390, 800, 2, true);
    open("demo:knot:50k --backend scalar");
    assertThat(command()).contains("--size 780x960");
    assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
        .isEqualTo(390L);
    change(() -> touch(List.of(100, 200), List.of(130, 210), List.of(160, 220)));
    screenshot("phone");
    double before = distance();
    change(
        () ->
            touch(
                List.of(170, 200, 220, 200),
                List.of(160, 200, 230, 200),
                List.of(145, 200, 245, 200)));
    assertThat(distance()).isCloseTo(before / 2, within(before / 100));

    viewer.close();
    await(() -> find("error").getText().contains("has stopped"));
    open(Run.write(folder.resolve("a.obj"), Run.OBJ), "--eye 1,0.5,9 --target 1,0.5,0");
    change(
        () -> {
          // Sent from here, two taps could come too far apart on a busy machine.
          browser.executeScript(
              """
              const stage = document.getElementById('stage');
              stage.setPointerCapture = () => {};
              for (const type of ['pointerdown', 'pointerup', 'pointerdown', 'pointerup']) {
                stage.dispatchEvent(new PointerEvent(type, {pointerType: 'touch', clientX: 160, clientY: 250}));
              }
              """);
        });
    assertThat(point("target").z()).isGreaterThan(0.3);
  }

  @Test
  void aFileIsReloadedAndItsNameAndMessageStayText() throws Exception {
    screen(800, 500, 1, false);
    Path mesh = Run.write(folder.resolve("<img src=x> it's.obj"), Run.OBJ);
    open(mesh);
    change(() -> drag(40, 20).perform());
    String command = command();
    Object picture = canvas();

    Run.write(mesh, "v 0 0 0\nf 1 <b>2</b> 3\n");
    await(() -> find("error").isDisplayed());
    screenshot("broken-file");
    assertThat(find("error").getText()).contains("<img src=x>");
    assertThat(find("file").getText()).isEqualTo(mesh.toString());
    assertThat(browser.findElements(By.cssSelector("img, b"))).isEmpty();
    assertThat(canvas()).isEqualTo(picture);

    Run.write(mesh, Run.OBJ + "v 9 9 0\nf 2 5 3\n");
    await(() -> find("summary").getText().equals("5 triangles"));
    assertThat(find("error").isDisplayed()).isFalse();
    assertThat(command()).isEqualTo(command);
    assertThat(canvas()).isNotEqualTo(picture);
  }

  @Test
  void theSwitchChangesTheKernelsAndNoPixel() throws Exception {
    screen(600, 400, 1, false);
    open("demo:knot:5k");
    Object picture = canvas();
    for (String backend : List.of("simd", "scalar")) {
      choose("backend", backend);
      await(() -> find("times").getText().startsWith(backend) && isFinished());
      assertThat(find("times").findElements(By.tagName("dd"))).hasSizeGreaterThan(2);
      assertThat(canvas()).isEqualTo(picture);
    }
    change(() -> choose("method", "raytrace"));
    change(() -> choose("layer", "depth"));
    assertThat(command()).contains("--method raytrace", "--layer depth");
  }

  @Test
  void aPathTracedPictureGoesOnRefining() throws Exception {
    screen(464, 200, 1, false);
    open("demo:knot:5k --samples 40");
    browser.executeScript(
        "samples = []; addEventListener('frame', e => samples.push(e.detail.samples ?? 0), true)");
    choose("method", "path");
    await(() -> command().contains("--samples 40"));
    assertThat(browser.executeScript("return samples"))
        .as("a draft first")
        .isEqualTo(List.of(0L, 4L, 16L, 40L));
    assertCopyIsSave("knot-5k.png");
  }

  @Test
  void aDraftArrivesIntactAndOverASlowLinkAsJpeg() throws Exception {
    screen(700, 400, 1, false);
    open("demo:knot:5k --aa 1");
    browser.executeScript(
        "addEventListener('frame', ({detail}) => detail.command || (draft = [detail.encoding, document.getElementById('picture').toDataURL()]), true)");
    change(() -> new Actions(browser).sendKeys(Keys.ARROW_LEFT).perform());
    assertThat(browser.executeScript("return draft")).isEqualTo(List.of("runs", canvas()));

    ChromiumNetworkConditions slow = new ChromiumNetworkConditions();
    slow.setDownloadThroughput(200_000);
    browser.setNetworkConditions(slow);
    try {
      await(
          () -> {
            new Actions(browser).sendKeys(Keys.ARROW_LEFT).perform();
            return "image/jpeg".equals(browser.executeScript("return draft[0]"));
          });
    } finally {
      browser.deleteNetworkConditions();
    }
  }

  private void assertCopyIsSave(String name) throws IOException {
    browser.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
    browser.setPermission("clipboard-read", "granted");
    // The button's answer goes again too soon to be polled for on a busy machine.
    browser.executeScript(
        "answer = new Promise(done => new MutationObserver(() => done(arguments[0].textContent)).observe(arguments[0], {childList: true}))",
        find("copy"));
    find("copy").click();
    assertThat(browser.executeAsyncScript("answer.then(arguments[0])")).isEqualTo("Copied");
    String copied =
        (String) browser.executeAsyncScript("navigator.clipboard.readText().then(arguments[0])");
    find("save").click();
    await(() -> folder.resolve(name).toFile().length() > 0);
    assertThat(Pictures.load(folder.resolve(name)).argb())
        .isEqualTo(RunningViewer.pixelsOf(copied, folder));
  }

  private void open(Object... arguments) throws IOException {
    viewer = new RunningViewer(arguments);
    browser.get(viewer.url.toString());
    await(() -> isFinished() && !browser.findElements(By.id("view-top")).isEmpty());
  }

  /** Does something, and waits for the finished picture of another command. */
  private static void change(Runnable action) {
    String before = command();
    action.run();
    await(() -> !command().equals(before) && isFinished());
  }

  private static void await(BooleanSupplier condition) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() < end)
          .as(() -> "timed out at: " + browser.findElement(By.tagName("body")).getText())
          .isTrue();
      LockSupport.parkNanos(50_000_000);
    }
  }

  private static boolean isFinished() {
    return "finished".equals(find("stage").getDomAttribute("data-state"));
  }

  private static String command() {
    return find("command").getDomProperty("textContent");
  }

  private static Vec3 point(String option) {
    String[] xyz = command().replaceAll(".*--" + option + "[ =](\\S+).*", "$1").split(",");
    return new Vec3(
        Double.parseDouble(xyz[0]), Double.parseDouble(xyz[1]), Double.parseDouble(xyz[2]));
  }

  private static double distance() {
    return point("eye").minus(point("target")).length();
  }

  private static Object canvas() {
    return browser.executeScript("return document.getElementById('picture').toDataURL()");
  }

  private static Actions drag(int x, int y) {
    return new Actions(browser)
        .clickAndHold(find("stage"))
        .moveByOffset(x / 2, y / 2)
        .moveByOffset(x / 2, y / 2)
        .release();
  }

  /** Each step is the x and y of one or two fingers. */
  @SafeVarargs
  private static void touch(List<Integer>... steps) {
    String type = "touchStart";
    for (List<Integer> step : steps) {
      List<Object> fingers = new ArrayList<>();
      for (int i = 0; i < step.size(); i += 2) {
        fingers.add(Map.of("id", i, "x", step.get(i), "y", step.get(i + 1)));
      }
      browser.executeCdpCommand(
          "Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", fingers));
      type = "touchMove";
    }
    browser.executeCdpCommand(
        "Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
  }

  private static void choose(String control, String word) {
    find(control).findElement(By.xpath("option[.='" + word + "']")).click();
  }

  private static WebElement find(String id) {
    return browser.findElement(By.id(id));
  }

  private static void screen(int width, int height, int density, boolean phone) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", density, "mobile", phone));
    browser.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", phone));
  }

  private static void screenshot(String name) throws IOException {
    Path shots = Files.createDirectories(Path.of("target", "screenshots"));
    Files.write(shots.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
  }
}
