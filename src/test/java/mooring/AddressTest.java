package mooring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class AddressTest {
  @Test
  void theBinderBadgeOpensTheRepositoryThatThePomNames() throws IOException {
    Matcher address =
        Pattern.compile("<url>https://github.com/(.+)</url>")
            .matcher(Files.readString(Path.of("pom.xml")));
    assertThat(address.find()).isTrue();
    assertThat(Path.of("README.md"))
        .content()
        .contains("mybinder.org/v2/gh/" + address.group(1) + "/");
  }
}
