import com.google.googlejavaformat.java.Main;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs google-java-format on every module: {@code check ROOT} or {@code fix ROOT}. The Maven
 * plugins for it run on Maven's own JDK, which may be too old to parse our source.
 */
final class Format {
  private Format() {}

  static void main(String[] args) throws Exception {
    boolean fix = args[0].equals("fix");
    List<String> arguments = new ArrayList<>(List.of("--skip-reflowing-long-strings"));
    arguments.addAll(fix ? List.of("--replace") : List.of("--dry-run", "--set-exit-if-changed"));
    Path root = Path.of(args[1]);
    PathMatcher sources = root.getFileSystem().getPathMatcher("glob:{config,*/src}/**.java");
    try (Stream<Path> files = Files.walk(root)) {
      files
          .filter(file -> sources.matches(root.relativize(file)))
          .map(Path::toString)
          .forEach(arguments::add);
    }
    PrintWriter out = new PrintWriter(System.out, true);
    int status = new Main(out, out, System.in).format(arguments.toArray(String[]::new));
    if (status != 0) {
      out.println("These files are not formatted. Run: mvn initialize -Dformat=fix");
    }
    out.flush();
    System.exit(status);
  }
}
