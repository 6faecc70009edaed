package dev.lanelight.internal.format.threemf;

import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.Limits;
import dev.lanelight.internal.parse.MeshParseException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The parts of a 3MF file, found by name as the Open Packaging Conventions say. */
final class OpcPackage {
  private static final String RELATIONSHIPS = "/_rels/.rels";
  private static final String USUAL_ROOT = "/3D/3dmodel.model";

  private final ZipArchive archive;
  private final Map<String, ZipArchive.Entry> parts = new LinkedHashMap<>();

  OpcPackage(FileBytes bytes) {
    archive = new ZipArchive(bytes);
    for (ZipArchive.Entry entry : archive.entries()) {
      parts.putIfAbsent(canonical(entry.name()), entry);
    }
  }

  /** Finds a part by its path from the package's root. Letter case and escapes do not matter. */
  Optional<ZipArchive.Entry> find(String path) {
    return Optional.ofNullable(parts.get(canonical(path)));
  }

  /** Returns the model part that holds the build. */
  ZipArchive.Entry rootModel() {
    return find(RELATIONSHIPS)
        .flatMap(this::modelTarget)
        .flatMap(this::find)
        .or(() -> find(USUAL_ROOT))
        .orElseThrow(
            () ->
                MeshParseException.of(
                    "this is a ZIP archive (as USDZ files are) without a 3MF model;"
                        + " unpack it first, or export a mesh"));
  }

  XmlCursor openXml(ZipArchive.Entry part) {
    return new XmlCursor(archive.open(part), part.name());
  }

  byte[] readWhole(ZipArchive.Entry part) throws IOException {
    try (InputStream in = archive.open(part)) {
      if (part.size() > Limits.MAX_PIECE_BYTES) {
        throw MeshParseException.of("an image in it is larger than the limit of 2 GB; shrink it");
      }
      Limits.requireMemory(part.size());
      return in.readAllBytes();
    }
  }

  private Optional<String> modelTarget(ZipArchive.Entry relationships) {
    try (XmlCursor xml = openXml(relationships)) {
      for (xml.nextChild(); xml.nextChild(); xml.skip()) {
        if (xml.text("Type", "").endsWith("/3dmodel")) {
          return Optional.of(xml.text("Target"));
        }
      }
      return Optional.empty();
    }
  }

  private static String canonical(String path) {
    return unescape(path).replace('\\', '/').replaceFirst("^\\.?/+", "").toLowerCase(Locale.ROOT);
  }

  private static String unescape(String path) {
    try {
      return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEscaped) {
      return path;
    }
  }
}
