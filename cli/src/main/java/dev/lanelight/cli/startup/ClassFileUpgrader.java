package dev.lanelight.cli.startup;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileVersion;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeTransform;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Copies the libraries that are built for Java 5 or earlier (picocli and JOML) as Java 8 class
 * files, for the start-up cache. The JVM caches no class that lacks stack maps, so they would be
 * read and verified anew on every start.
 */
public final class ClassFileUpgrader {
  private static final ClassFileVersion JAVA_8 = ClassFileVersion.of(ClassFile.JAVA_8_VERSION, 0);

  /** Rebuilding a method's code is what generates its stack map. */
  private static final ClassTransform UPGRADE =
      ClassTransform.transformingMethodBodies(CodeTransform.ACCEPT_ALL)
          .andThen((type, part) -> type.with(part instanceof ClassFileVersion ? JAVA_8 : part));

  private ClassFileUpgrader() {}

  /** Writes those of the class path to the jar that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(Path.of(arguments[0])))) {
      for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
        try (ZipFile in = new ZipFile(jar)) {
          copyIfOld(in, out);
        }
      }
    }
  }

  private static void copyIfOld(ZipFile jar, ZipOutputStream out) throws IOException {
    ClassFile classFiles = ClassFile.of();
    for (ZipEntry entry : Collections.list(jar.entries())) {
      // A dash marks what is no ordinary class: module-info, and all under META-INF.
      if (entry.getName().endsWith(".class") && !entry.getName().contains("-")) {
        try (InputStream bytes = jar.getInputStream(entry)) {
          ClassModel type = classFiles.parse(bytes.readAllBytes());
          if (type.majorVersion() >= ClassFile.JAVA_6_VERSION) {
            return;
          }
          out.putNextEntry(new ZipEntry(entry.getName()));
          out.write(classFiles.transformClass(type, UPGRADE));
        }
      }
    }
  }
}
