package mooring.filter.internal;

import jdk.incubator.vector.DoubleVector;

/** Decides whether classes that use the Vector API may be loaded. */
public final class Simd {
  /** True when vectors are there and pay; {@code -Dmooring.scalar=true} forces the scalar code. */
  public static final boolean AVAILABLE =
      !Boolean.getBoolean("mooring.scalar")
          && ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
          && Processor.compilesMasks();

  private Simd() {}

  /** A class of its own, so that it is loaded only when the module is present. */
  private static final class Processor {
    /** On x86 the JIT cannot mask two lanes, and vectors then take four times the scalar time. */
    static boolean compilesMasks() {
      return DoubleVector.SPECIES_PREFERRED.length() >= 4
          || "aarch64".equals(System.getProperty("os.arch"));
    }
  }
}
