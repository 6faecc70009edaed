package dev.lanelight.cli.startup;

import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileVersion;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeTransform;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import picocli.CommandLine;

/**
 * Copies picocli as Java 8 class files, for the start-up cache. It is built for Java 5, and the JVM
 * caches no class that lacks stack maps, so it would be read and verified anew on every start.
 */
public final class PicocliUpgrade {
  private PicocliUpgrade() {}

  /** Writes the jar that the one argument names. */
  public static void main(String[] arguments) throws IOException, URISyntaxException {
    Path jar = Path.of(CommandLine.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ClassFileVersion java8 = ClassFileVersion.of(ClassFile.JAVA_8_VERSION, 0);
    // Rebuilding a method's code is what generates its stack map.
    ClassTransform upgrade =
        ClassTransform.transformingMethodBodies(CodeTransform.ACCEPT_ALL)
            .andThen((type, part) -> type.with(part instanceof ClassFileVersion ? java8 : part));
    ClassFile classFiles = ClassFile.of();
    try (ZipFile in = new ZipFile(jar.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(Path.of(arguments[0])))) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        if (entry.getName().startsWith("picocli/") && entry.getName().endsWith(".class")) {
          try (InputStream bytes = in.getInputStream(entry)) {
            out.putNextEntry(new ZipEntry(entry.getName()));
            out.write(classFiles.transformClass(classFiles.parse(bytes.readAllBytes()), upgrade));
          }
        }
      }
    }
  }
}
