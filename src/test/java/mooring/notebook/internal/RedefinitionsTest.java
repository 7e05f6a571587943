package mooring.notebook.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RedefinitionsTest {
  @Test
  void aDeclarationIsFoundWhetherOrNotItCompiles() {
    for (String cell :
        new String[] {
          "double[] f(double[] x) { return x; }",
          "// {\ndouble f (final double x) {\n  return 2 * x",
          "double[] f(double []x {",
          "duoble f(double x) return 1; }",
          "f(List<Double> x) {}",
          "double f(x, y) { return 1; }",
          "int f() { double g(int n) { \"}\" }"
        }) {
      assertThat(Redefinitions.declaredIn(cell)).as(cell).containsExactly("f");
    }
  }

  @Test
  void aCallIsNoDeclaration() {
    String calls =
        """
        f(x); f(); f(new double[] {1}); f(x[0] + y); f(a < b, c > d); f(in -> 1); f((int) n);
        f(x instanceof Table); "double f(double x)"; /* double f(double x) */ if (f(x)) { }
        class Own { double f(double x) { return x; } }
        """;
    assertThat(Redefinitions.declaredIn(calls)).doesNotContain("f");
  }
}
