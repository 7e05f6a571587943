package mooring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mooring.testing.Program;
import mooring.testing.Program.Result;
import mooring.testing.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BookIT {
  private static final String FROM_THE_NETWORK =
      "<(script|link|img)[^>]* (src|href)=\"(https?:)?//";

  @Test
  void everyPageAndNotebookIsInASiteThatNeedsNoNetwork(@TempDir Path scratch) throws IOException {
    Path site = scratch.resolve("my site é");
    if (!Files.isDirectory(
        Path.of(System.getenv().getOrDefault("MOORING_BOOK_ENV", ".env-book")))) {
      RealData.unavailable("there is no Sphinx: run ./mooring build book");
    }
    Result result = Program.of("./mooring", "book", "--out", site).run();
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.err()).as("broken links").doesNotContain("xref_missing");

    String front = Files.readString(site.resolve("index.html"));
    String search = Files.readString(site.resolve("searchindex.js"));
    assertThat(pages()).contains("docs/getting-started", "notebooks/tour");
    for (String page : pages()) {
      assertThat(front.contains("href=\"" + page + ".html\"")).as(page + " is listed").isTrue();
      assertThat(search.contains('"' + page + '"')).as(page + " can be found").isTrue();
      assertThat(site.resolve(page + ".html")).content().doesNotContainPattern(FROM_THE_NETWORK);
    }
    assertThat(site.resolve("notebooks/sluggish/01-model.html"))
        .content()
        .contains("class=\"math", "_static/tex-svg-full.js", "<img");
    assertThat(site.resolve("_static/tex-svg-full.js")).isNotEmptyFile();
  }

  private static List<String> pages() throws IOException {
    try (Stream<Path> manual = Files.walk(Path.of("docs"));
        Stream<Path> notebooks = Files.walk(Path.of("notebooks"))) {
      return Stream.concat(manual, notebooks)
          .map(Path::toString)
          .filter(name -> name.matches("[^.]*\\.(md|ipynb)"))
          .map(name -> name.substring(0, name.lastIndexOf('.')))
          .toList();
    }
  }
}
