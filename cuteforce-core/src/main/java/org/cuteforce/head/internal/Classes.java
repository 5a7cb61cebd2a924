package org.cuteforce.head.internal;

import java.util.List;
import java.util.stream.Stream;
import org.cuteforce.lemma.internal.ListedLemmas;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * What the heads choose among. A list is empty where there is no such head. Immutable.
 *
 * @param pairs a universal and a Penn tag, with a space between them
 * @param relations all but {@code root}
 * @param features each a whole column of CoNLL-U
 * @param featuresOfPair for each pair, the features that it may have, the commonest first
 * @param lemmas those of the treebank
 * @param names the types of names
 */
public record Classes(
    List<String> pairs,
    List<String> relations,
    List<String> features,
    List<int[]> featuresOfPair,
    ListedLemmas lemmas,
    List<String> names) {

  /** Returns the pair of two tags. */
  public static String pair(String upos, String xpos) {
    return upos + " " + xpos;
  }

  /** Returns the universal tag of each pair. */
  public List<String> universalTags() {
    return pairs.stream().map(pair -> pair.substring(0, pair.indexOf(' '))).toList();
  }

  /** Returns the Penn tag of each pair. */
  public List<String> pennTags() {
    return pairs.stream().map(pair -> pair.substring(pair.indexOf(' ') + 1)).toList();
  }

  static Classes read(ModelInput in) {
    return new Classes(
        List.of(in.readStrings()),
        List.of(in.readStrings()),
        List.of(in.readStrings()),
        in.readList(in::readInts),
        ListedLemmas.read(in),
        List.of(in.readStrings()));
  }

  void write(ModelOutput out) {
    Stream.of(pairs, relations, features).forEach(list -> out.write(list.toArray(new String[0])));
    out.writeList(featuresOfPair, out::write);
    lemmas.write(out);
    out.write(names.toArray(new String[0]));
  }
}
