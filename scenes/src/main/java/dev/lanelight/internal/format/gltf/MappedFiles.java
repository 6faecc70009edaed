package dev.lanelight.internal.format.gltf;

import dev.lanelight.internal.parse.FileBytes;
import dev.lanelight.internal.parse.MappedBytes;
import dev.lanelight.internal.parse.MeshInput;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The mappings of a glTF file and of its buffer files. Each is made once, when first needed. */
final class MappedFiles {
  private final MeshInput mapped;
  private final FileBytes unmapped;
  private final Map<FileBytes, Optional<MappedBytes>> buffers = new HashMap<>();

  /** Takes an input, and what {@link MeshInput#mapped} made of it. */
  MappedFiles(MeshInput input, MeshInput mapped) {
    this.mapped = mapped;
    unmapped = input.bytes();
  }

  MeshInput input() {
    return mapped;
  }

  /** Returns nothing for data in memory, such as that of a data URI or a compressed view. */
  Optional<MappedBytes> map(FileBytes file) {
    return file.equals(unmapped)
        ? mapped.bytes().map()
        : buffers.computeIfAbsent(file, FileBytes::map);
  }

  /** Throws if a buffer file was written to after it was opened. */
  void checkBuffersUnchanged() {
    Buffers.checkUnchanged(buffers.values().stream().flatMap(Optional::stream).toList());
  }
}
