package org.cuteforce.ud.internal;

import java.util.List;
import java.util.stream.Stream;
import org.cuteforce.model.internal.Hashing;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * The learned part of a model that gives Universal Dependencies. Immutable.
 *
 * @param pairs chooses a universal and a Penn tag, with a space between them
 * @param certainPairs the pair of each frequent word that has only one, by the hash of its form
 * @param relations all but {@code root}
 * @param relationsOfPair for each pair of tags, the relations that it may have
 * @param featuresOfPair likewise its features
 * @param edits chooses the edit to the lemma of a word that {@code lemmas} lacks
 * @param lemmas by {@link #lemmaKey}, the place of a form's edit in {@code listedEdits}
 */
public record UdModel(
    Classifier pairs,
    Index certainPairs,
    LinearModel arcs,
    Classifier relations,
    List<int[]> relationsOfPair,
    Classifier features,
    List<int[]> featuresOfPair,
    Classifier edits,
    Index lemmas,
    List<String> listedEdits) {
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
        Classifier.read(in),
        Index.read(in),
        List.of(in.readStrings()));
  }

  public void write(ModelOutput out) {
    pairs.write(out);
    certainPairs.write(out);
    arcs.write(out);
    relations.write(out);
    relationsOfPair.forEach(out::write);
    features.write(out);
    featuresOfPair.forEach(out::write);
    edits.write(out);
    lemmas.write(out);
    out.write(listedEdits.toArray(new String[0]));
  }

  public static long lemmaKey(String form, String pair) {
    return Hashing.of(form) + pair.hashCode();
  }
}
