package org.cuteforce.lemma.internal;

import java.util.List;
import java.util.Locale;
import org.cuteforce.model.internal.Hashing;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * The lemmas of a treebank's words, which come first since they have its conventions. Immutable.
 *
 * @param places by {@link #key}, the place of a form's edit
 */
public record ListedLemmas(Index places, List<String> edits) {
  /** Lists nothing. */
  public static final ListedLemmas NONE = new ListedLemmas(Index.of(new long[0]), List.of());

  /** Returns the key of a form with its universal and its Penn tag. */
  public static long key(String form, String pair) {
    return Hashing.of(form) + pair.hashCode();
  }

  /** Returns the lemma of a form with those tags, whether it is listed or not. */
  public String lemma(String form, String pair) {
    int listed = places.get(key(form, pair));
    if (listed != Index.ABSENT) {
      return Edits.apply(edits.get(listed), form);
    }
    // A name is mostly listed with a capital, and any other word without.
    String usual =
        pair.startsWith("PROPN")
            ? Edits.apply(Edits.CAPITALIZE, form)
            : form.toLowerCase(Locale.ROOT);
    listed = places.get(key(usual, pair));
    return listed != Index.ABSENT
        ? Edits.apply(edits.get(listed), usual)
        : Lemmatizer.embedded().lemma(form, pair.substring(pair.indexOf(' ') + 1));
  }

  public static ListedLemmas read(ModelInput in) {
    return new ListedLemmas(Index.read(in), List.of(in.readStrings()));
  }

  public void write(ModelOutput out) {
    places.write(out);
    out.write(edits.toArray(new String[0]));
  }
}
