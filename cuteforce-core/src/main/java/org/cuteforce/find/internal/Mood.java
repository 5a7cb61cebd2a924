package org.cuteforce.find.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.Holds;
import org.jspecify.annotations.Nullable;

/**
 * What a pattern says of whether its main event happens. A plain one leaves that free. Immutable.
 *
 * @param holds what the event must be; null for anything
 * @param modals the modal verbs that it must have, since <i>may pay</i> is not <i>must pay</i>
 * @param negated whether those go with a denial
 */
record Mood(@Nullable Holds holds, List<String> modals, boolean negated) {
  private static final Set<String> MODALS =
      Set.of("can", "could", "may", "might", "must", "ought", "shall", "should", "will", "would");
  private static final Map<String, String> SHORT_FORMS =
      Map.of(
          "ca", "can", "cannot", "can", "wo", "will", "ll", "will", "sha", "shall", "d", "would");

  /** Takes a fact of a pattern's main event. */
  static Mood of(Fact fact) {
    List<String> modals = modals(fact);
    boolean isPlain = fact.holds() == Holds.YES || fact.cue().matches("[?!]");
    return new Mood(isPlain || !modals.isEmpty() ? null : fact.holds(), modals, fact.negated());
  }

  private static List<String> modals(Fact fact) {
    return Term.words(fact.cue().replaceAll("(?i)n['’]t", " not")).stream()
        .map(word -> SHORT_FORMS.getOrDefault(word, word))
        .filter(MODALS::contains)
        .toList();
  }

  /** Returns whether an event is such, given whether it holds, and the facts that were matched. */
  boolean fits(Holds own, List<Fact> facts) {
    if (modals.isEmpty()) {
      return holds == null || holds == own;
    }
    return facts.stream().anyMatch(fact -> modals(fact).containsAll(modals))
        && facts.stream().anyMatch(Fact::negated) == negated;
  }

  /** Returns what follows the event in an explanation. */
  @Override
  public String toString() {
    if (modals.isEmpty()) {
      return holds == null ? "" : " (holds: " + holds + ")";
    }
    return " (with: " + String.join(" ", modals) + (negated ? " not)" : ")");
  }
}
