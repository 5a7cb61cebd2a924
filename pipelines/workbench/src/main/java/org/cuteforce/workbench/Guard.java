package org.cuteforce.workbench;

import java.util.List;
import java.util.Locale;
import org.cuteforce.server.http.Refusal;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpStatus;

/**
 * Keeps other sites out. A page elsewhere can make the user's browser call the loopback address,
 * under a name of its own too, but it cannot choose the headers that are checked here.
 */
record Guard(int port) {
  private static final List<String> NAMES = List.of("127.0.0.1", "localhost");
  private static final int IMPLIED_PORT = 80;

  /** Returns normally only for a request from the workbench's page, the address bar or a script. */
  void check(HttpFields headers) {
    List<String> hosts = values(headers, "Host");
    if (hosts.size() != 1) {
      throw new Refusal(HttpStatus.BAD_REQUEST_400, "A request needs exactly one Host header.");
    }
    String host = hosts.get(0);
    if (NAMES.stream()
        .noneMatch(
            name ->
                host.equals(name + ":" + port) || (port == IMPLIED_PORT && host.equals(name)))) {
      throw new Refusal(
          HttpStatus.FORBIDDEN_403,
          "The workbench answers only at http://127.0.0.1:" + port + "/.");
    }
    boolean ownOrigin = values(headers, "Origin").stream().allMatch(("http://" + host)::equals);
    boolean ownSite = List.of("same-origin", "none").containsAll(values(headers, "Sec-Fetch-Site"));
    if (!ownOrigin || !ownSite) {
      throw new Refusal(
          HttpStatus.FORBIDDEN_403,
          "The workbench takes no requests from other sites. Type its address into the browser.");
    }
  }

  private static List<String> values(HttpFields headers, String name) {
    return headers.getValuesList(name).stream()
        .map(value -> value.strip().toLowerCase(Locale.ROOT))
        .toList();
  }
}
