package org.cuteforce.ace;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.engine.SettingsException;
import org.cuteforce.mrs.Mrs;

/** Says what the ERG's root conditions would accept of a tree that no grammar has checked. */
final class PredictedRoots {
  private static final Set<String> FRAGMENTS =
      Set.of("root_frag", "root_inffrag", "root_spoken_frag", "root_robust_frag");

  /** The conditions for a sentence, each with the force that it asks for, if any. */
  private static final Map<String, String> SENTENCES =
      Map.of(
          "root_strict", "",
          "root_formal", "",
          "root_informal", "",
          "root_spoken", "",
          "root_robust", "",
          "root_robust_s", "",
          "root_decl", "prop",
          "root_question", "ques",
          "root_exclam_ques", "ques",
          "root_command", "comm");

  private static final Set<String> PUNCTUATED = Set.of("root_strict", "root_formal");
  private static final Pattern STOP = Pattern.compile("[.?!;:][\\p{P}\\s⌋]*+$");

  private PredictedRoots() {}

  /** Refuses a name that is misspelt, or that only the grammar's sources can judge. */
  static void check(List<String> roots) {
    for (String root : roots) {
      if (!FRAGMENTS.contains(root) && !SENTENCES.containsKey(root)) {
        Set<String> known = new TreeSet<>(FRAGMENTS);
        known.addAll(SENTENCES.keySet());
        throw new SettingsException(
            "-r: no root condition "
                + root
                + " is known without the grammar's sources; there are "
                + String.join(", ", known));
      }
    }
  }

  static boolean accepts(String root, Analysis result) {
    String own = result.derivation().root();
    if (FRAGMENTS.contains(root) || FRAGMENTS.contains(own) || !result.derivation().isSpanning()) {
      return FRAGMENTS.contains(root) && FRAGMENTS.contains(own);
    }
    String text = result.sentence().text();
    String force =
        result.mrs().map(Mrs::index).map(index -> index.properties().get("SF")).orElse("");
    return (!PUNCTUATED.contains(root)
            || STOP.matcher(text.substring(Math.max(0, text.length() - 20))).find())
        && force.contains(SENTENCES.getOrDefault(root, "none"));
  }
}
