package org.cuteforce.legacy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.mrs.Referents;
import org.cuteforce.mrs.Variable;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.text.internal.Forms;
import org.jspecify.annotations.Nullable;

/** All that the earlier stages say of each token of a sentence, as hashes. Immutable. */
final class Clues {
  public final int size;

  final Sentence sentence;

  /** The spellings, as the taggers see them. */
  public final String[] forms;

  final String[] lower;

  /** The lemma in the token's predicate, or nothing. */
  private final String[] stems;

  final int[] words;
  final int[] shapes;
  final int[] tags;
  final int[] types;
  final int[] frames;
  final int[] inflections;

  /** The role in which another word takes this one, with that word's part of speech. */
  final int[] roles;

  final int[] classes;
  final Guide guide;

  /** From 0 for a sentence without capitals to 4 for one in which most words have one. */
  final int style;

  /**
   * Tells a model how far to trust the guide: whether its tree spans, and whether a network made
   * it.
   */
  final int trust;

  /**
   * Describes an analysis with its meaning if there is one, and with the words as the dictionary
   * knows them.
   */
  public Clues(Analysis analysis, @Nullable Mrs mrs, List<Word> known, boolean byNetwork) {
    List<Token> tokens = analysis.sentence().tokens();
    sentence = analysis.sentence();
    size = tokens.size();
    guide = new Guide(analysis);
    trust = (byNetwork ? 2 : 0) + (analysis.derivation().isSpanning() ? 1 : 0);
    forms = new String[size];
    lower = new String[size];
    stems = new String[size];
    words = new int[size];
    shapes = new int[size];
    tags = new int[size];
    types = new int[size];
    frames = new int[size];
    inflections = new int[size];
    roles = new int[size];
    for (int i = 0; i < size; i++) {
      Token token = tokens.get(i);
      forms[i] = Forms.normalize(analysis.sentence().text(), token.begin(), token.end());
      lower[i] = forms[i].toLowerCase(Locale.ROOT);
      words[i] = lower[i].hashCode();
      shapes[i] =
          4 * shape(forms[i]) + (i == 0 ? 2 : tokens.get(i - 1).end() == token.begin() ? 1 : 0);
      tags[i] = analysis.posTags().get(i).hashCode();
      LexicalItem item = guide.items[i];
      if (item != null) {
        types[i] = item.type().hashCode();
        frames[i] = frame(item.type());
        inflections[i] = item.rules().hashCode();
      }
    }
    classes = new int[size];
    int capitals = 0;
    int smalls = 0;
    for (int i = 0, word = 0; i < size; i++) {
      while (word + 1 < known.size() && known.get(word).end <= tokens.get(i).begin()) {
        word++;
      }
      classes[i] = known.isEmpty() ? 0 : known.get(word).classes;
      capitals += !forms[i].isEmpty() && Character.isUpperCase(forms[i].charAt(0)) ? 1 : 0;
      smalls += !forms[i].isEmpty() && Character.isLowerCase(forms[i].charAt(0)) ? 1 : 0;
    }
    style =
        capitals == 0 ? 0 : smalls == 0 ? 4 : capitals > smalls ? 3 : 3 * capitals > smalls ? 2 : 1;
    Arrays.fill(stems, "");
    if (mrs != null) {
      readMeaning(mrs, tokens);
    }
  }

  private static int shape(String form) {
    int shape = 0;
    int last = 0;
    for (int i = 0, runs = 0; i < form.length() && runs < 4; i++) {
      char c = form.charAt(i);
      int kind =
          Character.isUpperCase(c)
              ? 'A'
              : Character.isLetter(c) ? 'a' : Character.isDigit(c) ? '0' : c;
      if (kind != last) {
        shape = 61 * shape + kind;
        runs++;
      }
      last = kind;
    }
    return shape;
  }

  /** Hashes the category and the complements in a type such as {@code v_np-pp_to_le}. */
  private static int frame(String type) {
    int hash = 0;
    for (int i = 0, fields = 0; i < type.length() && fields < 2; i++) {
      hash = 31 * hash + type.charAt(i);
      fields += type.charAt(i) == '_' ? 1 : 0;
    }
    return hash;
  }

  private void readMeaning(Mrs mrs, List<Token> tokens) {
    int[] begins = new int[size];
    Arrays.setAll(begins, i -> tokens.get(i).begin());
    int[] owners = new int[6 * mrs.predications().size() + 8];
    Arrays.fill(owners, -1);
    for (Predication predication : mrs.predications()) {
      Variable own = Referents.introducedBy(predication);
      int token = Arrays.binarySearch(begins, predication.begin());
      String name = predication.predicate();
      if (token >= 0
          && own != null
          && own.id() < owners.length
          && (name.startsWith("_") || predication.end() == tokens.get(token).end())) {
        owners[own.id()] = token;
        int end = name.startsWith("_") ? name.indexOf('_', 1) : -1;
        stems[token] = end > 0 && name.indexOf('/') < 0 ? name.substring(1, end) : stems[token];
      }
    }
    for (Predication predication : mrs.predications()) {
      if (predication.predicate().contains("_v_")) {
        predication
            .arguments()
            .forEach(
                (role, value) -> {
                  int token =
                      value.id() < owners.length && !role.equals("ARG0") ? owners[value.id()] : -1;
                  if (token >= 0 && roles[token] == 0) {
                    roles[token] =
                        role.hashCode() + (predication.begin() < begins[token] ? 100 : 0);
                  }
                });
      }
    }
  }

  /** Returns a token's value, or one for what lies outside the sentence. */
  static int at(int[] values, int token) {
    return token < 0 || token >= values.length ? -1 : values[token];
  }

  /** Returns the lemma in a token's predicate, or else in the name of its entry, or nothing. */
  String stem(int token) {
    LexicalItem item = guide.items[token];
    int end = item == null || item.entry().startsWith("generic") ? -1 : item.entry().indexOf('_');
    return stems[token].isEmpty() && item != null && end > 0
        ? item.entry().substring(0, end)
        : stems[token];
  }

  int prefix(int token) {
    int hash = 0;
    for (int i = 0; i < Math.min(3, lower[token].length()); i++) {
      hash = 131 * hash + lower[token].charAt(i);
    }
    return hash;
  }

  int suffix(int token, int length) {
    int hash = 0;
    for (int i = Math.max(0, lower[token].length() - length); i < lower[token].length(); i++) {
      hash = 131 * hash + lower[token].charAt(i);
    }
    return hash;
  }
}
