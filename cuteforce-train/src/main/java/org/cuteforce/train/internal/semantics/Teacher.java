package org.cuteforce.train.internal.semantics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.grammar.internal.sign.Probe;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.mrs.internal.compose.Senses;
import org.cuteforce.train.corpus.GoldTree;
import org.cuteforce.train.internal.grammar.Examples;

/** Rebuilds gold trees, and takes samples of each rule that differ as much as they can. */
final class Teacher {
  /** The samples of a rule that are taken whatever its daughters are. */
  private static final int FIRST_SAMPLES = 300;

  /** A rule's application, or a word. The acts of a tree are in postfix order. */
  private record Act(String name, int arity, String form, boolean watched) {}

  /** A tree to rebuild, with the {@linkplain Senses#context context} of each word. */
  private record Script(List<Act> acts, List<String> contexts) {}

  /**
   * A sign as the choice of samples sees it: its last rule, and its head word with that word's
   * position.
   */
  private record Kind(String top, LexicalItem head, int position) {}

  record Observed(String rule, int arity, Sample sample) {}

  /** What one tree showed. */
  record Findings(
      List<Observed> rules, List<SenseCounts.Use> words, List<CorrectionCounts.Shown> variables) {}

  private final Map<String, Integer> counts = new HashMap<>();
  private final Set<List<Object>> seen = new HashSet<>();
  private final List<Script> scripts = new ArrayList<>();

  /** Chooses the applications to watch. */
  Teacher(List<GoldTree> gold) {
    gold.forEach(tree -> scripts.add(script(tree)));
  }

  int size() {
    return scripts.size();
  }

  private Script script(GoldTree tree) {

    List<Act> acts = new ArrayList<>();
    List<String> contexts = new ArrayList<>();
    Deque<Kind> kinds = new ArrayDeque<>();
    for (Node node : Examples.postOrder(tree.derivation())) {
      if (node instanceof Phrase phrase) {
        Kind last = kinds.pop();
        List<Kind> daughters =
            phrase.daughters().size() == 1 ? List.of(last) : List.of(kinds.pop(), last);
        Kind head = daughters.get(phrase.head());
        if (daughters.size() == 2) {
          contexts.set(
              daughters.get(1 - phrase.head()).position, Senses.context(phrase.rule(), head.head));
        }
        acts.add(act(phrase.rule(), daughters));
        kinds.push(new Kind(phrase.rule(), head.head, head.position));
      } else if (node instanceof LexicalItem item) {
        int length = tree.text().length();
        acts.add(
            new Act(
                item.entry(),
                0,
                tree.text().substring(Math.min(item.begin(), length), Math.min(item.end(), length)),
                false));
        Kind kind = new Kind(item.type(), item, contexts.size());
        for (String rule : Examples.withoutMarks(item).rules()) {
          acts.add(act(rule, List.of(kind)));
          kind = new Kind(rule, item, contexts.size());
        }
        kinds.push(kind);
        contexts.add("");
      }
    }
    return new Script(acts, contexts);
  }

  private Act act(String rule, List<Kind> daughters) {
    boolean watched = counts.merge(rule, 1, Integer::sum) <= FIRST_SAMPLES;
    for (int i = 0; i < daughters.size(); i++) {
      watched |= seen.add(List.of(rule, i, daughters.get(i).top, daughters.get(i).head.type()));
    }
    watched |=
        seen.add(List.of(rule, daughters.get(0).top, daughters.get(daughters.size() - 1).top));
    return new Act(rule, daughters.size(), "", watched);
  }

  /** Rebuilds a tree. Where a node fails, those below it still count. */
  Findings watch(int tree, Observer observer) {
    Findings found = new Findings(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    try {
      rebuild(scripts.get(tree), observer, found);
      return found;
    } catch (Unifier.TooLargeException e) {
      return found;
    }
  }

  private static void rebuild(Script script, Observer observer, Findings found) {
    Probe probe = observer.probe;
    probe.clear();
    Deque<Integer> signs = new ArrayDeque<>();
    List<SenseCounts.Use> words = new ArrayList<>();
    for (Act act : script.acts) {
      int[] daughters = new int[act.arity];
      for (int i = act.arity - 1; i >= 0; i--) {
        daughters[i] = signs.pop();
      }
      if (act.arity == 0) {
        signs.push(probe.word(act.name, act.form, words.size()));
        words.add(
            new SenseCounts.Use(act.name, script.contexts.get(words.size()), new ArrayList<>()));
      } else {
        signs.push(
            IntStream.of(daughters).anyMatch(sign -> sign == Probe.NONE)
                ? Probe.NONE
                : probe.apply(act.name, daughters));
      }
      Sample sample =
          act.watched && signs.element() != Probe.NONE ? observer.rule(act.name, daughters) : null;
      if (sample != null) {
        found.rules.add(new Observed(act.name, act.arity, sample));
      }
    }
    if (signs.size() == 1 && signs.element() != Probe.NONE) {
      Mrs mrs = probe.semantics(signs.element());
      found.variables.addAll(CorrectionCounts.shown(mrs));
      for (Predication predication : mrs.predications()) {
        if (predication.end() == predication.begin() + 1) {
          words.get(predication.begin()).predicates().add(predication.predicate());
        }
      }
      found.words.addAll(words);
    }
  }
}
