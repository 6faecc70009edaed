package dev.lanelight.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The jar for {@code spark-submit}, as packaged. */
class JarIT {
  @Test
  void noClassCanClashWithSparks() throws IOException {
    try (ZipFile jar = new ZipFile(System.getProperty("cluster.jar"))) {
      List<String> classes =
          jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")).toList();
      assertThat(classes).contains("dev/lanelight/cluster/Main.class");
      assertThat(classes.stream().filter(name -> !name.startsWith("dev/lanelight/")))
          .as("classes that need a relocation in cluster/pom.xml")
          .isEmpty();
    }
  }

  @Test
  void theKernelsAndImageReadersCanBeFound() throws IOException {
    try (ZipFile jar = new ZipFile(System.getProperty("cluster.jar"))) {
      StringBuilder services = new StringBuilder();
      for (ZipEntry entry :
          jar.stream().filter(e -> e.getName().startsWith("META-INF/services/")).toList()) {
        services.append(new String(jar.getInputStream(entry).readAllBytes(), UTF_8)).append('\n');
      }
      List<String> providers =
          services.toString().lines().filter(line -> line.matches("[\\w.$]+")).toList();
      assertThat(providers)
          .anyMatch(name -> name.endsWith("JPEGImageReaderSpi"))
          .anyMatch(name -> name.contains("Vector"));
      assertThat(providers)
          .allMatch(name -> jar.getEntry(name.replace('.', '/') + ".class") != null);
    }
  }
}
