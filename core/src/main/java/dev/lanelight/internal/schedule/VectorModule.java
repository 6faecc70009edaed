package dev.lanelight.internal.schedule;

/** Makes sure of the JDK's incubating Vector API, which no JVM loads unless it is asked to. */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /**
   * Returns whether the module is there. The ordinary way is {@code --add-modules}, but that
   * disables most of the AOT cache. So our launcher exports the JDK's own means of loading a system
   * module later.
   */
  static boolean load() {
    if (ModuleLayer.boot().findModule(NAME).isPresent()) {
      return true;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, NAME);
      return true;
    } catch (ReflectiveOperationException notOffered) {
      return false;
    }
  }
}
