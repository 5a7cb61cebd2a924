package org.cuteforce.server;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cuteforce.CuteForce;
import org.cuteforce.Query;
import org.cuteforce.engine.Settings;
import org.cuteforce.engine.SettingsException;
import org.cuteforce.facts.Holds;
import org.jspecify.annotations.Nullable;

/** Reads a search as a client names it, as in {@code pattern=?a+bought+?b&holds=yes}. */
record NamedQuery(String pattern, String holds, boolean isMrs, boolean resolves) {
  /** Takes its own parameters out of some. */
  static NamedQuery take(Map<String, List<String>> values) {
    List<String> pattern = values.remove("pattern");
    List<String> holds = values.remove("holds");
    if (values.containsKey(Settings.FORMAT.name())) {
      throw new SettingsException("a search gives a table of matches, and takes no 'format'");
    }
    if (pattern == null) {
      throw new SettingsException("the parameter 'pattern' is missing; it holds what to find");
    }
    return new NamedQuery(
        pattern.get(0),
        holds == null ? "" : holds.get(0),
        flag(values.remove("mrs")),
        flag(values.remove("referents")));
  }

  private static boolean flag(@Nullable List<String> values) {
    return values != null && !values.get(0).equalsIgnoreCase("false");
  }

  Query on(CuteForce parser) {
    Query query = isMrs ? parser.mrsQuery(pattern) : parser.query(pattern);
    query = resolves ? query.withReferents() : query;
    return holds.isEmpty()
        ? query
        : query.holding(
            Stream.of(Holds.values())
                .filter(one -> one.toString().equalsIgnoreCase(holds))
                .findFirst()
                .orElseThrow(() -> new SettingsException("holds: choose from yes, no and open")));
  }
}
