package org.cuteforce.train.internal.teach;

import java.util.List;
import java.util.Set;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.name.Name;
import org.cuteforce.text.Sentence;
import org.cuteforce.train.internal.corpus.Annotation;
import org.cuteforce.train.internal.corpus.Mark;
import org.cuteforce.ud.UdWord;

/**
 * A sentence with all that a teacher says of it.
 *
 * @param words one for each token
 * @param types those of names that the teacher has found, here or in the sentences around
 */
public record Labelled(
    Sentence sentence,
    Derivation derivation,
    List<UdWord> words,
    List<Name> names,
    Set<String> types) {

  /** Returns what the heads learn from it. */
  public Annotation annotation() {
    return new Annotation(
        sentence,
        words,
        Annotation.Depth.FEATURES,
        types.isEmpty() ? List.of() : Mark.of(names, words.size(), types));
  }
}
