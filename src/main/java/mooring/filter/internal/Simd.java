package mooring.filter.internal;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import jdk.incubator.vector.DoubleVector;
import mooring.work.Progress;

/** What this processor and JVM offer the kernels. It says once if they must run slower code. */
public final class Simd {
  /** Without the instruction, {@link Math#fma} is emulated, a thousand times slower. */
  private static final boolean FUSED = hasFma();

  private static final boolean MODULE =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

  /** True when vectors are there and pay; {@code -Dmooring.scalar=true} forces the scalar code. */
  public static final boolean AVAILABLE =
      !Boolean.getBoolean("mooring.scalar") && FUSED && MODULE && Processor.compilesMasks();

  static {
    if (!FUSED) {
      Progress.note(
          "This processor has no fused multiply-add: the filters run slower code, whose results may differ as with another seed.");
    } else if (!MODULE) {
      Progress.note(
          "Java lacks --add-modules jdk.incubator.vector: the filters run slower code, with the same results.");
    }
  }

  private Simd() {}

  /** a b + c, rounded once where the processor can. */
  public static double fma(double a, double b, double c) {
    return FUSED ? Math.fma(a, b, c) : a * b + c;
  }

  /** The same in single precision. */
  public static float fma(float a, float b, float c) {
    return FUSED ? Math.fma(a, b, c) : a * b + c;
  }

  private static boolean hasFma() {
    try {
      return Boolean.parseBoolean(
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
              .getVMOption("UseFMA")
              .getValue());
    } catch (RuntimeException | LinkageError notHotSpot) {
      return true;
    }
  }

  /** A class of its own, so that it is loaded only when the module is present. */
  private static final class Processor {
    /** On x86 the JIT cannot mask two lanes, and vectors then take four times the scalar time. */
    static boolean compilesMasks() {
      return DoubleVector.SPECIES_PREFERRED.length() >= 4
          || "aarch64".equals(System.getProperty("os.arch"));
    }
  }
}
