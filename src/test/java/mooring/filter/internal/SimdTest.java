package mooring.filter.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import mooring.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class SimdTest {
  private static final String MODULE = "--add-modules=jdk.incubator.vector";

  @Test
  void withoutTheModuleTheScalarKernelRuns() {
    assertThat(kernel()).isEqualTo("WeightKernel");
  }

  @Test
  @EnabledIfSystemProperty(named = "os.arch", matches = "amd64|x86_64")
  void twoLanesOnX86FallBackOnTheScalarKernel() {
    assertThat(kernel(MODULE, "-XX:MaxVectorSize=16")).isEqualTo("WeightKernel");
  }

  private static String kernel(String... flags) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String classes = System.getProperty("java.class.path");
    return Program.of(java, "-cp", classes, Probe.class.getName())
        .with("JDK_JAVA_OPTIONS", String.join(" ", flags))
        .run()
        .out();
  }

  /** Prints the kernel that a new JVM chooses. */
  static final class Probe {
    private Probe() {}

    public static void main(String[] args) {
      System.out.print(WeightKernel.fastest().getClass().getSimpleName());
    }
  }
}
