package org.cuteforce.grammar.internal.sign;

import static org.cuteforce.grammar.internal.unify.Hierarchy.NONE;

import java.util.List;
import java.util.Locale;
import org.cuteforce.grammar.internal.compile.Image;
import org.cuteforce.grammar.internal.mapping.TokenMapper;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.jspecify.annotations.Nullable;

/**
 * Makes the tokens of a word. The grammar's token mapping says what kinds there are, and the form,
 * the constant and the predicate of an unknown word are filled in here. The last two follow the
 * ERG's conventions, and each is left out if the grammar lacks it.
 */
final class Tokens {
  /** The tag of a word whose entry asks for none. It is the one that rules out no name. */
  private static final String NAME = "NNP";

  private static final List<int[]> ANY = List.of(new int[0]);
  private static final int MAPPER_BYTES = 1 << 22;

  private final Unifier unifier;
  private final @Nullable TokenMapper mapper;
  private final int[] form;
  private final int[] constant;
  private final int[] predicate;
  private final int[] tags;
  private final int first;

  Tokens(Tables tables, Unifier unifier) {
    this.unifier = unifier;
    mapper =
        tables.tokenMapping.isEmpty()
            ? null
            : new TokenMapper(
                tables.tokenMapping, tables.image.settings(), tables.newUnifier(MAPPER_BYTES));
    form = tables.path("token-form-path");
    tags = tables.path("token-postags-path");
    constant = tables.features("+CARG");
    predicate = tables.features("+PRED");
    first = tables.signature.feature("FIRST");
  }

  /** Returns the descriptions of a word's tokens, for an entry that asks for a tag or none. */
  List<int[]> kinds(String text, String tag, boolean initial) {
    // No tagger calls a symbol a noun, a verb or a name.
    boolean symbol = text.codePoints().allMatch(Tokens::isSymbol);
    if (symbol && !tag.isEmpty() && !tag.equals(text)) {
      return List.of();
    }
    return mapper == null
        ? ANY
        : mapper.kinds(text, tag.isEmpty() && !symbol ? NAME : tag, initial);
  }

  private static boolean isSymbol(int c) {
    return !Character.isLetterOrDigit(c) && Character.getType(c) != Character.OTHER_NUMBER;
  }

  /** Returns a token's first tag; an empty one if it has none. */
  String tag(int token) {
    String tag =
        tags.length == 0 ? null : unifier.text(unifier.value(unifier.value(token, tags), first));
    return tag == null ? "" : tag;
  }

  /** Gives one of an entry's tokens the strings that follow from its spelling. */
  boolean spell(int token, Image.Entry entry, String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    String tag = entry.generic() ? tag(token) : "";
    int slot = tag.isEmpty() ? NONE : unifier.enter(token, predicate);
    if (slot != NONE) {
      // An entry with a predicate of its own keeps it: this fails at once and changes nothing.
      String name = "_" + lower.replace(' ', '+') + "/" + tag + "_u_unknown_rel";
      unifier.restrict(slot, unifier.string(name));
    }
    return set(token, form, unifier.string(entry.generic() ? text : lower))
        && set(token, constant, unifier.string(text));
  }

  /** Gives the end of a path a type. Where the token can have no such path, nothing is said. */
  boolean set(int token, int[] path, int type) {
    int node = unifier.enter(token, path);
    return node == NONE || unifier.restrict(node, type);
  }

  /** Returns the part of a form that each of an entry's tokens stands for. */
  static List<String> split(Image.Entry entry, String form) {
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
    return List.of(parts);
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
