package dev.lanelight.simd;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Asks HotSpot about its compilers. Without C2 every vector is an object on the heap. */
final class JitSettings {
  private static final int C2_LEVEL = 4;

  private JitSettings() {}

  static boolean stopsBeforeC2() {
    if (ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
      return false;
    }
    HotSpotDiagnosticMXBean hotSpot =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    return hotSpot != null
        && Boolean.parseBoolean(hotSpot.getVMOption("TieredCompilation").getValue())
        && Integer.parseInt(hotSpot.getVMOption("TieredStopAtLevel").getValue()) < C2_LEVEL;
  }
}
