package mooring.notebook;

import io.github.spencerpark.jupyter.kernel.BaseKernel;
import mooring.work.Progress;

/**
 * The link to a running IJava kernel. The kernel's classes exist only there, so nothing that names
 * them may load before {@link #connect} has found it.
 */
final class Kernel {
  private static final String IJAVA = "io.github.spencerpark.ijava.IJava";
  private static boolean connected;

  private Kernel() {}

  /** Installs the renderers and the progress display, once. Does nothing outside a kernel. */
  static synchronized void connect() {
    if (connected) {
      return;
    }
    Object running;
    try {
      running = Class.forName(IJAVA).getMethod("getKernelInstance").invoke(null);
    } catch (ReflectiveOperationException notInAKernel) {
      return;
    }
    if (running instanceof BaseKernel kernel) {
      Renderers.register(kernel.getRenderer());
      Progress.showOn(new CellProgress(kernel.getIO().display));
      connected = true;
    }
  }
}
