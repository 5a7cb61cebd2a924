package org.cuteforce.cli;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.time.Duration;
import org.cuteforce.engine.Settings;
import org.cuteforce.server.Limits;
import org.cuteforce.server.WebServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeCommandTest {
  @RegisterExtension static final Chromium BROWSER = new Chromium();

  @ParameterizedTest
  @CsvSource({
    "--port=70000,2,--port",
    "--queue=0,2,--queue",
    "--timeout=0,2,--timeout",
    "--constraint=unify,2,--grammar",
    "--grammar=nowhere,1,nowhere",
    "--networks=nothing,1,nothing"
  })
  void aMistakeShowsBeforeTheServerListens(String option, int status, String named) {
    Run run = Run.of("serve", option);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains(named);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void thePageDrawsASentenceShowsAnyFormatAsTextAndTellsARefusal() throws IOException {
    Limits limits = new Limits(100, Duration.ofMinutes(1), 8);
    try (WebServer server =
        new WebServer(Settings.defaults(), limits, unused -> {}, unused -> {})) {
      Page page = BROWSER.open(server.listen("127.0.0.1", 0));
      page.frameLocator("iframe").locator("svg").first().waitFor();
      assertThat(page.frameLocator("iframe").locator("body")).containsText("Mia");

      page.fill("input", "We like <img src=x onerror=alert(1)>.");
      page.selectOption("select", "tree");
      assertThat(page.locator("pre")).containsText("<img src=x onerror=alert(1)>");

      page.fill("input", "long ".repeat(30));
      page.press("input", "Enter");
      assertThat(page.locator("#status")).containsText("more than 100 bytes");
      assertThat(page.locator("pre")).isHidden();
    }
  }
}
