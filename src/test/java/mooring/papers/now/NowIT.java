package mooring.papers.now;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mooring.data.DataFolder;
import mooring.papers.PageCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page in a real browser. */
class NowIT {
  @Test
  void thePageCanBeReadOnAnyScreenAndPrinted(@TempDir Path scratch) throws IOException {
    String html = Now.read(DataFolder.sample()).html();
    PageCheck.assertReadable(Files.writeString(scratch.resolve("now.html"), html), scratch);
  }
}
