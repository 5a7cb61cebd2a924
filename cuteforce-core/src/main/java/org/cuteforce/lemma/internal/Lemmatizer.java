package org.cuteforce.lemma.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.regex.Pattern;
import org.cuteforce.model.internal.Hashing;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.ModelFile;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.jspecify.annotations.Nullable;

/**
 * Gives the lemma of a form with its Penn tag. A table lists each known word that the rules of
 * spelling would get wrong, so only an unknown word is a guess. Immutable.
 */
public final class Lemmatizer {
  /** The tag under which the table lists a noun of action with its verb. */
  public static final String ACTION = "action";

  private static final String RESOURCE = "lemmas.model";
  private static final String SECTION = "lemmas";

  /** No word is longer, so a longer token is left as it is. */
  private static final int LONGEST_WORD = 64;

  /** Up to this length, a noun in capitals is taken for an acronym. */
  private static final int LONGEST_ACRONYM = 5;

  /** A new word with one of these inflects like the rest of it: <i>outswam</i>. */
  private static final List<String> PREFIXES =
      List.of(
          ("auto back co counter de dis down fore inter micro mis multi non out over pre pseudo re"
                  + " sub super un under up")
              .split(" ", -1));

  /** The lemma of a number has no commas between its thousands. */
  private static final Pattern GROUPED = Pattern.compile("\\d{1,3}(,\\d{3})+(\\.\\d+)?");

  private final Index places;
  private final String[] edits;

  /**
   * A line of the table.
   *
   * @param tag a Penn tag, or for all of a word class its {@link #classOf}
   */
  public record Key(String form, String tag) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      return form.equals(other.form) ? tag.compareTo(other.tag) : form.compareTo(other.form);
    }
  }

  private Lemmatizer(Index places, String[] edits) {
    this.places = places;
    this.edits = edits;
  }

  /** Returns a lemmatizer with a table of lemmas. */
  public static Lemmatizer of(NavigableMap<Key, String> lemmas) {
    List<String> each =
        lemmas.entrySet().stream()
            .map(line -> Edits.between(line.getKey().form, line.getValue()))
            .toList();
    List<String> edits = each.stream().distinct().toList();
    long[] keys = lemmas.keySet().stream().mapToLong(key -> hash(key.form, key.tag)).toArray();
    return new Lemmatizer(
        Index.of(keys, each.stream().mapToInt(edits::indexOf).toArray()),
        edits.toArray(new String[0]));
  }

  /** Returns the core's own, which is loaded on first use. */
  public static Lemmatizer embedded() {
    return Embedded.LEMMATIZER;
  }

  /** Returns the lemma of a form that is spelled as the taggers see it. */
  public String lemma(String form, String tag) {
    if (form.length() > LONGEST_WORD) {
      return form;
    }
    String listed = find(form, tag);
    if (listed != null) {
      return listed;
    }
    // A name is mostly listed with a capital, and any other word without.
    boolean isName = tag.startsWith("NNP");
    String lower = form.toLowerCase(Locale.ROOT);
    String usual = isName ? Edits.apply(Edits.CAPITALIZE, form) : lower;
    listed = usual.equals(form) ? null : find(usual, tag);
    if (listed != null) {
      return listed;
    } else if (!isName && (lower.equals(form) || !keepsCapitals(form, tag))) {
      return stem(lower, tag);
    }
    boolean isPlural = tag.equals("NNS") || tag.equals("NNPS");
    if (!isPlural || (form.endsWith("S") && form.length() <= LONGEST_ACRONYM)) {
      return form;
    } else if (form.length() > 1 && form.endsWith("s") && isCapital(form, form.length() - 2)) {
      return form.substring(0, form.length() - 1);
    }
    return withCapitalsOf(form, stem(lower, "NNS"));
  }

  /**
   * Returns the verb whose action a noun names, as <i>sale</i> does <i>sell</i>'s; else nothing.
   */
  public String verbOf(String noun) {
    return Objects.requireNonNullElse(find(noun, ACTION), "");
  }

  /** Returns the name under which the table lists a form for all the tags of a word class. */
  public static String classOf(String tag) {
    if (tag.startsWith("JJ") || tag.startsWith("RB")) {
      return "adjective";
    }
    return tag.startsWith("VB") ? "verb" : tag.startsWith("NN") ? "noun" : "";
  }

  private String stem(String word, String tag) {
    String wordClass = classOf(tag);
    if (wordClass.isEmpty()) {
      return tag.equals("CD") && word.indexOf(',') > 0 && GROUPED.matcher(word).matches()
          ? word.replace(",", "")
          : word;
    }
    String listed = find(word, wordClass);
    if (listed != null) {
      return listed;
    } else if (tag.equals("VBG") && word.endsWith("in")) {
      return lemma(word + "g", tag);
    }
    int hyphen = word.lastIndexOf('-') + 1;
    if (hyphen > 0 && word.length() - hyphen > 2) {
      return word.substring(0, hyphen) + stem(word.substring(hyphen), tag);
    } else if (tag.equals("NNS") || tag.startsWith("VB")) {
      for (String prefix : PREFIXES) {
        if (word.length() > prefix.length() + 2 && word.startsWith(prefix)) {
          listed = find(word.substring(prefix.length()), wordClass);
          if (listed != null) {
            return prefix + listed;
          }
        }
      }
    }
    return Endings.strip(word, tag);
  }

  /** The capitals of <i>mRNA</i>, <i>DNA</i> and <i>Bayesian</i> belong to the word. */
  private static boolean keepsCapitals(String form, String tag) {
    int capitals = 0;
    for (int i = 1; i < form.length(); i++) {
      capitals += isCapital(form, i) ? 1 : 0;
    }
    boolean isNoun = tag.startsWith("NN") || (tag.equals("CD") && form.matches("[IVXLC]+"));
    if (capitals == 0) {
      return tag.equals("JJ")
          ? form.endsWith("an") || form.endsWith("ese") || form.endsWith("i")
          : isNoun && form.chars().anyMatch(Character::isDigit);
    }
    boolean isShouted = capitals == form.length() - 1 && isCapital(form, 0);
    return isShouted ? isNoun && form.length() <= LONGEST_ACRONYM : isNoun || tag.equals("ADD");
  }

  private static boolean isCapital(String form, int place) {
    return Character.isUpperCase(form.charAt(place));
  }

  private static String withCapitalsOf(String form, String lemma) {
    int same = 0;
    while (same < lemma.length() && form.regionMatches(true, same, lemma, same, 1)) {
      same++;
    }
    return form.substring(0, same) + lemma.substring(same);
  }

  private @Nullable String find(String form, String tag) {
    int place = places.get(hash(form, tag));
    return place == Index.ABSENT ? null : Edits.apply(edits[place], form);
  }

  private static long hash(String form, String tag) {
    return Hashing.mix(Hashing.of(form)) + tag.hashCode();
  }

  /** Returns the stored form, which is a model file with a record of its sources. */
  public byte[] toBytes(String record) {
    ModelOutput out = new ModelOutput();
    places.write(out);
    out.write(edits);
    return ModelFile.toBytes(record, Map.of(SECTION, out));
  }

  /** Reads the stored form, and refuses one that is damaged or too new. */
  public static Lemmatizer read(InputStream in, String location) throws IOException {
    ModelInput table = ModelFile.read(in, location).take(SECTION);
    return new Lemmatizer(Index.read(table), table.readStrings());
  }

  private static final class Embedded {
    static final Lemmatizer LEMMATIZER = load();

    private static Lemmatizer load() {
      try (InputStream in = Lemmatizer.class.getResourceAsStream(RESOURCE)) {
        return read(Objects.requireNonNull(in, RESOURCE + " is missing"), RESOURCE);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
