package org.cuteforce.legacy;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.lemma.internal.ListedLemmas;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.model.internal.PackedWeights;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.ud.internal.TreeConverter;
import org.jspecify.annotations.Nullable;

/**
 * The learned part of a model that gives Universal Dependencies. Immutable.
 *
 * @param pairs chooses a universal and a Penn tag, with a space between them
 * @param certainPairs the pair of each frequent word that has only one, by the hash of its form
 * @param relations all but {@code root}
 * @param relationsOfPair for each pair of tags, the relations that it may have
 * @param featuresOfPair likewise its features
 */
public record UdModel(
    Classifier pairs,
    Index certainPairs,
    LinearModel arcs,
    Classifier relations,
    List<int[]> relationsOfPair,
    Classifier features,
    List<int[]> featuresOfPair,
    ListedLemmas lemmas) {
  public static UdModel read(ModelInput in) {
    Classifier pairs = Classifier.read(in);
    int count = pairs.names().size();
    return new UdModel(
        pairs,
        Index.read(in),
        LinearModel.read(in, ArcAtom.class),
        Classifier.read(in),
        Stream.generate(in::readInts).limit(count).toList(),
        Classifier.read(in),
        Stream.generate(in::readInts).limit(count).toList(),
        readLemmas(in));
  }

  /** An older model has a classifier of edits here, whose work the lemmatizer does better. */
  private static ListedLemmas readLemmas(ModelInput in) {
    if (in.readStrings().length > 0) {
      in.readString();
      PackedWeights.read(in);
    }
    return ListedLemmas.read(in);
  }

  public void write(ModelOutput out) {
    pairs.write(out);
    certainPairs.write(out);
    arcs.write(out);
    relations.write(out);
    relationsOfPair.forEach(out::write);
    features.write(out);
    featuresOfPair.forEach(out::write);
    out.write(new String[0]);
    lemmas.write(out);
  }

  /**
   * Creates one worker's scratch memory.
   *
   * @param meaning gives a further clue, and asks for a wider search; null for speed
   */
  public TreeConverter newConverter(@Nullable Function<Analysis, Mrs> meaning) {
    return new UdParser(this, meaning);
  }
}
