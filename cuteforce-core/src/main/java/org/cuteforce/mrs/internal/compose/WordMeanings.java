package org.cuteforce.mrs.internal.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cuteforce.derivation.LexicalItem;
import org.jspecify.annotations.Nullable;

/** Adds the semantics of words to a draft. Not thread-safe. */
final class WordMeanings {
  private static final String UNKNOWN = "_u_unknown";

  /** A tag of a word that is spelled as its lemma is. */
  private static final Set<String> BARE = Set.of("NN", "VB", "VBP", "JJ", "FW");

  private final Vocabulary vocabulary;
  private final Predicates predicates;
  private final Senses senses;
  private final long countable;
  private final Draft draft;
  private final List<Draft.Atom> atoms = new ArrayList<>();

  /** A word as the head of a phrase. Its predication is the first that is spelled as a word is. */
  static final class Head {
    final LexicalItem item;
    final boolean isEmpty;
    final Draft.@Nullable Atom key;
    boolean isSettled;

    Head(LexicalItem item, boolean isEmpty, Draft.@Nullable Atom key) {
      this.item = item;
      this.isEmpty = isEmpty;
      this.key = key;
    }
  }

  WordMeanings(Algebra algebra, Draft draft) {
    vocabulary = algebra.vocabulary();
    predicates = algebra.predicates();
    senses = algebra.senses();
    countable = algebra.values().showing("IND +");
    this.draft = draft;
  }

  /** Adds a word's predications, the last first, and pushes its sign. */
  Head add(LexicalItem item, String text, Signs signs) {
    int entry = vocabulary.find(item);
    Template template = vocabulary.template(entry);
    int base = draft.open(template);
    int next = 0;
    Draft.Atom key = null;
    atoms.clear();
    for (Template.Relation relation : template.relations()) {
      boolean spelled = relation.predicate().equals(Template.FROM_ENTRY);
      String predicate = spelled ? vocabulary.string(entry, next++) : relation.predicate();
      String constant = relation.constant().isEmpty() ? null : vocabulary.string(entry, next++);
      Draft.Atom atom =
          new Draft.Atom(
              relation,
              predicate,
              Vocabulary.FORM.equals(constant) ? form(item, text) : constant,
              base,
              item.begin(),
              item.end());
      if (spelled && predicate.startsWith(Vocabulary.FORM, 1)) {
        name(atom, item, text);
      }
      key = key == null && spelled ? atom : key;
      atoms.add(atom);
    }
    for (int i = atoms.size() - 1; i >= 0; i--) {
      draft.add(atoms.get(i));
    }
    signs.push(template, base);
    return new Head(item, atoms.isEmpty(), key);
  }

  private static String form(LexicalItem item, String text) {
    return text.substring(
        Math.min(item.begin(), text.length()), Math.min(item.end(), text.length()));
  }

  /** Completes a predicate such as {@code _•/NNS_u_unknown} or {@code _•_v_up} from the SEM-I. */
  private void name(Draft.Atom atom, LexicalItem item, String text) {
    String form = lemma(form(item, text));
    String rest = atom.predicate.substring(2);
    boolean generic = rest.endsWith(UNKNOWN);
    String tag = generic ? rest.substring(1, rest.length() - UNKNOWN.length()) : "";
    char category = generic ? category(tag) : rest.charAt(1);
    boolean inflected =
        generic
            ? !BARE.contains(tag)
            : item.type().startsWith("av_")
                || item.rules().stream()
                    .anyMatch(rule -> rule.endsWith("_olr") || rule.endsWith("_odlr"));
    int found =
        predicates.find(
            form,
            inflected,
            category,
            generic || rest.length() < 3 ? "1" : rest.substring(3),
            atom.cells.length - 1);
    atom.predicate = "_" + form + (generic ? rest : "/" + tag(category, item) + UNKNOWN);
    if (found != Predicates.NONE) {
      atom.fallback = atom.predicate;
      atom.predicate = predicates.name(found);
      if (generic && predicates.isCountable(found) && atom.own >= 0) {
        draft.cells.restrict(atom.cells[atom.own], countable);
      }
    }
  }

  /** Returns a word as a predicate can hold it. */
  private static String lemma(String form) {
    char[] letters = form.toLowerCase(Locale.ROOT).toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] =
          letters[i] == '_'
                  || Character.isSpaceChar(letters[i])
                  || Character.isISOControl(letters[i])
              ? '+'
              : letters[i];
    }
    return letters.length == 0 ? "+" : new String(letters);
  }

  private static String tag(char category, LexicalItem item) {
    return switch (category) {
      case 'n' -> "NN";
      case 'v' -> "VB";
      default -> item.type().startsWith("av_") ? "RB" : "JJ";
    };
  }

  private static char category(String tag) {
    return tag.startsWith("V") ? 'v' : tag.startsWith("J") || tag.startsWith("R") ? 'a' : 'n';
  }

  /** Notes that a rule makes a word's phrase depend on another word. */
  void attach(Head dependent, String rule, Head governor, String text) {
    settle(dependent, Senses.context(rule, governor.item));
    if (Senses.takesComplement(rule)) {
      select(governor, dependent, text);
    }
  }

  /** Gives a word the sense that it has in a context. */
  void settle(Head word, String context) {
    if (word.key != null) {
      word.key.predicate = senses.in(context, word.key.predicate);
    }
  }

  /**
   * Lets a particle or an empty preposition choose its head's sense. A supertag does not tell
   * <i>look up</i> from <i>look over</i>.
   */
  private void select(Head head, Head complement, String text) {
    Draft.Atom key = head.key;
    if (key == null
        || head.isSettled
        || !complement.isEmpty
        || !complement.item.type().startsWith("p")) {
      return;
    }
    int sense = key.predicate.lastIndexOf('_') + 1;
    String wanted =
        key.predicate.substring(0, sense) + form(complement.item, text).toLowerCase(Locale.ROOT);
    if (key.predicate.length() > sense + 1
        && !key.predicate.endsWith("_cause")
        && key.predicate.indexOf('-', sense) < 0
        && predicates.has(wanted)) {
      key.fallback = key.isGuessed() || wanted.equals(key.predicate) ? key.fallback : key.predicate;
      key.predicate = wanted;
      head.isSettled = true;
    }
  }
}
