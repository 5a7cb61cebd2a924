package org.cuteforce.large.internal;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The way to a model hub, as the variables of Hugging Face's own tools and of curl describe it.
 *
 * @param pause passes the time between two tries
 */
record Hub(Map<String, String> environment, Pause pause) {
  private static final int TIMEOUT_MILLIS = 60_000;
  private static final int MAX_REDIRECTS = 10;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  /** Waits. */
  interface Pause {
    void pass(Duration time) throws InterruptedException;
  }

  static Hub of(Map<String, String> environment) {
    return new Hub(environment, time -> Thread.sleep(time.toMillis()));
  }

  /** Returns the first of some variables that is set. */
  Optional<String> variable(String... names) {
    return Stream.of(names)
        .map(name -> environment.getOrDefault(name, "").strip())
        .filter(value -> !value.isEmpty())
        .findFirst();
  }

  String endpoint() {
    return variable("HF_ENDPOINT").orElse("https://huggingface.co").replaceFirst("/+$", "");
  }

  boolean isOffline() {
    return variable("HF_HUB_OFFLINE").orElse("").matches("(?i)1|on|yes|true");
  }

  /** Returns the folder in which Hugging Face's own tools keep what they have downloaded. */
  Path cache() {
    return folder("HF_HUB_CACHE", "HUGGINGFACE_HUB_CACHE")
        .or(() -> folder("HF_HOME").map(own -> own.resolve("hub")))
        .or(() -> folder("XDG_CACHE_HOME").map(all -> all.resolve("huggingface/hub")))
        .orElseGet(() -> Path.of(home(), ".cache/huggingface/hub"));
  }

  private Optional<Path> folder(String... names) {
    return variable(names)
        .map(path -> path.startsWith("~/") ? home() + path.substring(1) : path)
        .map(Path::of);
  }

  private String home() {
    return variable("HOME").orElseGet(() -> System.getProperty("user.home"));
  }

  /**
   * Asks for a file from a byte on, and returns the first answer that is no redirect. The JDK would
   * not follow a 308, and would take the token along to any host.
   */
  HttpURLConnection get(String address, long start) throws IOException {
    URI source = web(null, address, "HF_ENDPOINT");
    URI target = source;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      HttpURLConnection connection = connect(target);
      connection.setInstanceFollowRedirects(false);
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      if (start > 0) {
        connection.setRequestProperty("Range", "bytes=" + start + "-");
      }
      Optional<String> token = variable("HF_TOKEN");
      if (token.isPresent() && site(target).equals(site(source))) {
        if (!token.get().matches("\\p{Graph}++")) {
          throw new Refused("HF_TOKEN holds more than a token");
        }
        connection.setRequestProperty("Authorization", "Bearer " + token.get());
      }
      int status = connection.getResponseCode();
      String location = connection.getHeaderField("Location");
      if (!REDIRECTS.contains(status) || location == null) {
        return connection;
      }
      connection.disconnect();
      target = web(target, location, "the hub's redirect");
    }
    throw new Refused("the hub redirects more than " + MAX_REDIRECTS + " times");
  }

  /** Reads an address. An error does not repeat it, since it may hold a password. */
  private static URI web(@Nullable URI base, String address, String what) throws Refused {
    try {
      URI uri = base == null ? URI.create(address) : base.resolve(address);
      if (uri.getHost() != null && String.valueOf(uri.getScheme()).matches("(?i)https?")) {
        return uri;
      }
    } catch (IllegalArgumentException e) {
      // Refused below, as any other that is not of the web.
    }
    throw new Refused(what + " is no address with http or https");
  }

  private static boolean isSecure(URI uri) {
    return uri.getScheme().equalsIgnoreCase("https");
  }

  private static int port(URI uri) {
    return uri.getPort() >= 0 ? uri.getPort() : isSecure(uri) ? 443 : 80;
  }

  private static String site(URI uri) {
    return (uri.getScheme() + "://" + uri.getHost() + ":" + port(uri)).toLowerCase(Locale.ROOT);
  }

  /** Without a variable, Java's own settings choose the proxy. */
  private HttpURLConnection connect(URI target) throws IOException {
    String name = isSecure(target) ? "https_proxy" : "http_proxy";
    Optional<String> value = variable(name, name.toUpperCase(Locale.ROOT));
    if (value.isEmpty() || isExempt(target)) {
      return (HttpURLConnection) target.toURL().openConnection();
    }
    URI proxy = web(null, (value.get().contains("://") ? "" : "http://") + value.get(), name);
    if (isSecure(proxy)) {
      throw new Refused(name + " starts with https://, but Java speaks only http to a proxy");
    }
    InetSocketAddress place = InetSocketAddress.createUnresolved(proxy.getHost(), port(proxy));
    HttpURLConnection connection =
        (HttpURLConnection) target.toURL().openConnection(new Proxy(Proxy.Type.HTTP, place));
    if (proxy.getUserInfo() != null) {
      connection.setAuthenticator(login(proxy.getUserInfo()));
    }
    return connection;
  }

  private static Authenticator login(String userInfo) {
    String user = userInfo.split(":", 2)[0];
    String password = userInfo.substring(Math.min(user.length() + 1, userInfo.length()));
    return new Authenticator() {
      /** The JDK would send a wrong password twenty times, which can lock an account. */
      private boolean tried;

      @Override
      protected @Nullable PasswordAuthentication getPasswordAuthentication() {
        if (tried || getRequestorType() != RequestorType.PROXY) {
          return null;
        }
        tried = true;
        return new PasswordAuthentication(user, password.toCharArray());
      }
    };
  }

  private boolean isExempt(URI target) {
    String host = "." + target.getHost().toLowerCase(Locale.ROOT);
    return Stream.of(variable("no_proxy", "NO_PROXY").orElse("").split("[,\\s]+"))
        .map(entry -> "." + entry.toLowerCase(Locale.ROOT).replaceFirst("^\\*?\\.", ""))
        .anyMatch(
            entry ->
                entry.equals(".*")
                    || host.endsWith(entry)
                    || (host + ":" + port(target)).endsWith(entry));
  }

  /** A failure that another try would not mend. */
  static final class Refused extends IOException {
    private static final long serialVersionUID = 1;

    Refused(String cause) {
      super(cause);
    }
  }
}
