package mooring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import mooring.work.Progress;
import org.junit.jupiter.api.Test;

class TerminalProgressTest {
  private static final String ERASE = "\r\033[K";

  @Test
  void aNoteGoesAboveTheBarAndTheBarIsErasedAtTheEnd() {
    String bar = "Fit [##########----------]  50% round 2";
    assertThat(shownOn(80)).isEqualTo(ERASE + bar + ERASE + "careful\n" + ERASE + bar + ERASE);
  }

  @Test
  void theBarFitsANarrowTerminal() {
    assertThat(shownOn(10)).startsWith(ERASE + "Fit [####" + ERASE);
  }

  @Test
  void aLogGetsOnlyTheNotes() {
    assertThat(shownOn(0)).isEqualTo("careful\n");
  }

  @Test
  void nothingIsDrawnAfterAStop() {
    StringWriter screen = new StringWriter();
    TerminalProgress display = new TerminalProgress(new PrintWriter(screen), 4);
    Progress.Bar bar = display.open("Fit");
    bar.update(0.1, "");
    display.stop();
    bar.update(0.2, "");
    assertThat(screen).hasToString(ERASE + "Fit" + ERASE);
  }

  private static String shownOn(int columns) {
    StringWriter screen = new StringWriter();
    Progress.Display display = new TerminalProgress(new PrintWriter(screen), columns);
    Progress.Bar bar = display.open("Fit");
    bar.update(0.5, "round 2");
    display.note("careful");
    bar.close();
    return screen.toString().replace(System.lineSeparator(), "\n");
  }
}
