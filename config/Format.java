import com.google.googlejavaformat.java.Main;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs google-java-format on a folder: {@code check FOLDER} or {@code fix FOLDER}. The Maven
 * plugins for it run on Maven's own JDK, which may be too old to parse our source.
 */
final class Format {
  private Format() {}

  static void main(String[] args) throws Exception {
    Path folder = Path.of(args[1]);
    if (!Files.isDirectory(folder)) {
      return;
    }
    boolean fix = args[0].equals("fix");
    List<String> arguments = new ArrayList<>(List.of("--skip-reflowing-long-strings"));
    arguments.addAll(fix ? List.of("--replace") : List.of("--dry-run", "--set-exit-if-changed"));
    try (Stream<Path> files = Files.walk(folder)) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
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
