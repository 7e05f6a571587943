package mooring.notebook;

import io.github.spencerpark.jupyter.kernel.BaseKernel;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import mooring.plot.Panel;
import mooring.work.Progress;

/**
 * The link to a running IJava kernel. The kernel's classes exist only there, so nothing that names
 * them may load before {@link #connect} has found it.
 */
final class Kernel {
  private static final String IJAVA = "io.github.spencerpark.ijava.IJava";
  private static final String JJAVA = "org/dflib/jjava/jupyter/kernel/BaseKernel.class";
  private static boolean connected;

  private Kernel() {}

  /** Installs the renderers, the progress display and the guards, once, if this is a kernel. */
  static synchronized void connect() {
    if (connected) {
      return;
    }
    Object running;
    try {
      running = Class.forName(IJAVA).getMethod("getKernelInstance").invoke(null);
    } catch (ReflectiveOperationException notIjava) {
      if (Kernel.class.getClassLoader().getResource(JJAVA) != null) {
        Progress.note(
            "This kernel is JJava. Mooring shows figures, tables and controls only in IJava, which"
                + " `mooring lab` sets up. Here, use figure.save(\"name.png\") and table.print().");
      }
      return;
    }
    if (running instanceof BaseKernel kernel) {
      connected = true;
      Ijava.connect(kernel);
    }
  }

  /** Apart, so that it loads only in a kernel. */
  private static final class Ijava {
    static void connect(BaseKernel kernel) {
      CellProgress progress = new CellProgress(kernel.getIO().display);
      Progress.showOn(progress);
      Consumer<Runnable> whenRunAgain = cleanUp -> {};
      try {
        whenRunAgain = new CellRunner(kernel, progress)::whenRunAgain;
      } catch (ReflectiveOperationException otherVersion) {
        Progress.note("This is not IJava 1.4, so Run All will go on after an error.");
      }
      Renderers.register(kernel, whenRunAgain);
      // Fonts and the painter take a second to load, which the reader's next cell need not wait
      // for.
      double[] ends = {0, 1};
      ForkJoinPool.commonPool()
          .execute(() -> Panel.titled("1").over(ends).line("1", ends).figure().png(0.2));
    }
  }
}
