package org.cuteforce.role.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The prepositions and conjunctions that name roles. */
final class Links {
  /** Links that mean much the same, so that a rare one learns from the others of its line. */
  private static final Map<String, String> GROUPS =
      groups(
          "because, because of, due to, owing to, thanks to, on account of, by virtue of, in view of, in order to, so that, so as to",
          "during, after, before, until, till, when, whenever, once, as soon as, prior to, ever since, upon, following",
          "near, under, underneath, beneath, below, above, behind, beside, next to, inside, outside, opposite, atop, in front of, on top of, among, amongst, amid, throughout, aboard",
          "into, onto, toward, towards",
          "if, unless, although, though, whereas, despite, in spite of, even though, even if");

  private Links() {}

  private static Map<String, String> groups(String... lines) {
    Map<String, String> groups = new HashMap<>();
    for (String line : lines) {
      String[] links = line.split(", ", -1);
      Arrays.stream(links).forEach(link -> groups.put(link, links[0]));
    }
    return Map.copyOf(groups);
  }

  /** Returns the first link of a role's line, or else the role. */
  static String group(String role) {
    return GROUPS.getOrDefault(role, role);
  }

  /** Returns whether a role gives a reason, whatever its words are. */
  static boolean isCausal(String role) {
    return group(role).equals("because");
  }
}
