package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The headless Chromium on the PATH, for a static field with {@code @RegisterExtension}. Without
 * one a test is skipped, or fails under {@code -Dcuteforce.browser=required}. A test also fails if
 * its page throws, opens a dialog, or asks for anything but a file or the loopback host.
 */
public final class Chromium implements AfterEachCallback, AfterAllCallback {
  private static final Pattern LOCAL =
      Pattern.compile("(file:|data:|http://(127\\.0\\.0\\.1|localhost)[:/]).*");

  private static final List<String> OFFLINE =
      List.of(
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");

  private final List<String> problems = new ArrayList<>();
  private final List<Page> pages = new ArrayList<>();
  private Playwright playwright;
  private Browser browser;

  /** Opens a file. */
  public Page open(Path file) {
    return open(file.toUri().toString());
  }

  /** Opens an address in a window of 1280 by 900 pixels, which closes after the test. */
  public Page open(String address) {
    return open(address, new Browser.NewPageOptions().setViewportSize(1280, 900));
  }

  private Page open(String address, Browser.NewPageOptions options) {
    Page page = browser().newPage(options);
    pages.add(page);
    page.onPageError(error -> problems.add("threw " + error));
    page.onDialog(
        dialog -> {
          problems.add("opened a dialog: " + dialog.message());
          dialog.dismiss();
        });
    page.onRequest(
        request -> {
          if (!LOCAL.matcher(request.url()).matches()) {
            problems.add("asked for " + request.url());
          }
        });
    page.navigate(address);
    return page;
  }

  /** Opens a file on a touch screen of 390 by 800 pixels. */
  public Page openOnAPhone(Path file) {
    return open(
        file.toUri().toString(),
        new Browser.NewPageOptions().setViewportSize(390, 800).setHasTouch(true));
  }

  private Browser browser() {
    if (browser == null) {
      Optional<Path> executable = executable();
      String reason = "needs Chromium on the PATH, as after 'apt-get install chromium'";
      if ("required".equals(System.getProperty("cuteforce.browser"))) {
        assertThat(executable).as(reason).isPresent();
      }
      assumeTrue(executable.isPresent(), reason);
      playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      browser =
          playwright
              .chromium()
              .launch(
                  new BrowserType.LaunchOptions()
                      .setExecutablePath(executable.orElseThrow())
                      .setArgs(OFFLINE));
    }
    return browser;
  }

  private static Optional<Path> executable() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(
            folder ->
                Stream.of("chromium", "chromium-browser", "google-chrome")
                    .map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    pages.forEach(Page::close);
    pages.clear();
    List<String> seen = List.copyOf(problems);
    problems.clear();
    assertThat(seen).as("what the page did wrong").isEmpty();
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (playwright != null) {
      playwright.close();
      playwright = null;
      browser = null;
    }
  }
}
