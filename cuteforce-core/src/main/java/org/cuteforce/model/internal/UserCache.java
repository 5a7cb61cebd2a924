package org.cuteforce.model.internal;

import java.nio.file.Path;
import java.util.Map;

/** Where compiled grammars and downloaded encoders are kept. */
public final class UserCache {
  private UserCache() {}

  /** Returns the folder that some environment variables lead to. */
  public static Path folder(Map<String, String> environment) {
    String own = environment.getOrDefault("CUTEFORCE_CACHE", "");
    if (!own.isEmpty()) {
      return Path.of(own);
    }
    for (String variable : new String[] {"XDG_CACHE_HOME", "LOCALAPPDATA"}) {
      if (!environment.getOrDefault(variable, "").isEmpty()) {
        return Path.of(environment.getOrDefault(variable, ""), "cuteforce");
      }
    }
    String home = environment.getOrDefault("HOME", "");
    return Path.of(home.isEmpty() ? System.getProperty("user.home") : home, ".cache", "cuteforce");
  }
}
