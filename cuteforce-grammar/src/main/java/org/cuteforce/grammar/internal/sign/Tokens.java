package org.cuteforce.grammar.internal.sign;

import static org.cuteforce.grammar.internal.unify.Hierarchy.NONE;

import java.util.Locale;
import java.util.regex.Pattern;
import org.cuteforce.grammar.internal.compile.Image;
import org.cuteforce.grammar.internal.unify.Hierarchy;
import org.cuteforce.grammar.internal.unify.Unifier;

/**
 * Says of a token what the grammar's token mapping would. The supertagger has already chosen an
 * entry, so what remains is what entries read: the form, the constant, the predicate of an unknown
 * word, the case, and a number's first sound. The features that no setting names follow the ERG's
 * conventions, and each is left out if the grammar lacks it.
 */
final class Tokens {
  /** Numbers that are spoken with a vowel first: eight, eighty, eleven, eighteen hundred. */
  private static final Pattern VOWEL_FIRST =
      Pattern.compile("(?s)8.*|1[18](\\d\\d|(\\d{3})*)(\\D.*)?");

  private final Unifier unifier;
  private final Hierarchy types;
  private final int[] form;
  private final int[] constant;
  private final int[] predicate;
  private final int[] tags;
  private final int[] onset;
  private final int[] tokenClass;
  private final int[] letterCase;
  private final int[][] brackets;
  private final int first;
  private final int noBrackets;

  Tokens(Tables tables, Unifier unifier) {
    this.unifier = unifier;
    types = tables.signature.types();
    form = tables.path("token-form-path");
    tags = tables.path("token-postags-path");
    constant = tables.features("+CARG");
    predicate = tables.features("+PRED");
    onset = tables.features("+ONSET");
    tokenClass = tables.features("+CLASS");
    letterCase = tables.features("+CLASS", "+CASE");
    brackets = new int[][] {tables.features("+TRAIT", "+LB"), tables.features("+TRAIT", "+RB")};
    first = tables.signature.feature("FIRST");
    noBrackets = types.find("bracket_null");
  }

  /** Describes one of an entry's tokens, which is spelled {@code text}. */
  boolean describe(int token, Image.Entry entry, String text) {
    boolean fits =
        set(token, form, unifier.string(entry.generic() ? text : text.toLowerCase(Locale.ROOT)))
            && set(token, constant, unifier.string(text))
            && set(token, brackets[0], noBrackets)
            && set(token, brackets[1], noBrackets);
    if (!fits || text.isEmpty()) {
      return fits;
    } else if (!entry.generic()) {
      return set(token, letterCase, caseOf(text));
    }
    if (text.chars().allMatch(Character::isLowerCase)
        && !set(token, tokenClass, types.find("non_ne"))) {
      return false; // No rule of token mapping takes such a word for a name or a number.
    }
    int tag = tags.length == 0 ? NONE : unifier.value(unifier.value(token, tags), first);
    if (tag != NONE && unifier.signature().isString(unifier.type(tag))) {
      String lemma = text.toLowerCase(Locale.ROOT).replace(' ', '+');
      String name = "_" + lemma + "/" + unifier.name(unifier.type(tag)) + "_u_unknown_rel";
      return set(token, predicate, unifier.string(name));
    }
    return !Character.isDigit(text.charAt(0))
        || set(
            token, onset, types.find(VOWEL_FIRST.matcher(text).matches() ? "v-onset" : "c-onset"));
  }

  private int caseOf(String text) {
    if (!Character.isLetter(text.charAt(0))) {
      return NONE;
    }
    boolean capitals = false;
    boolean smalls = false;
    for (int i = 1; i < text.length(); i++) {
      capitals |= Character.isUpperCase(text.charAt(i));
      smalls |= Character.isLowerCase(text.charAt(i));
    }
    if (!Character.isUpperCase(text.charAt(0))) {
      return types.find(capitals ? "non_capitalized+mixed" : "non_capitalized+lower");
    } else if (capitals) {
      return types.find(smalls ? "capitalized+mixed" : "capitalized+upper");
    }
    return types.find(smalls ? "capitalized+lower" : "capitalized+non_mixed");
  }

  /** Gives the end of a path a type. Where the token can have no such path, nothing is said. */
  boolean set(int token, int[] path, int type) {
    if (type == NONE || path.length == 0) {
      return true;
    }
    int node = token;
    for (int feature : path) {
      if (feature == NONE
          || unifier.glb(unifier.type(node), unifier.signature().introducer(feature)) == NONE) {
        return true;
      }
      node = unifier.enter(node, feature);
      if (node == NONE) {
        return false;
      }
    }
    return unifier.restrict(node, type);
  }

  /** Returns the part of a form that each of an entry's tokens stands for. */
  static String[] split(Image.Entry entry, String form) {
    String[] parts = new String[entry.generic() ? 1 : entry.words().size()];
    int at = 0;
    for (int i = 0; i < parts.length - 1; i++) {
      String word = entry.words().get(i);
      int start = at;
      int letters = Spelling.letters(word).length();
      for (int seen = 0; at < form.length() && seen < letters; at++) {
        seen += Character.isLetterOrDigit(form.charAt(at)) ? 1 : 0;
      }
      parts[i] = letters == 0 ? word : fromFirstLetter(form.substring(start, at));
    }
    parts[parts.length - 1] = at == 0 ? form : fromFirstLetter(form.substring(at));
    return parts;
  }

  private static String fromFirstLetter(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetterOrDigit(text.charAt(i))) {
        return text.substring(i);
      }
    }
    return text.strip();
  }
}
