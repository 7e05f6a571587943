package mooring.filter.internal;

/** Decides whether classes that use the Vector API may be loaded. */
public final class Simd {
  /** True when the module is present; {@code -Dmooring.scalar=true} forces the scalar code. */
  public static final boolean AVAILABLE =
      !Boolean.getBoolean("mooring.scalar")
          && ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

  private Simd() {}
}
