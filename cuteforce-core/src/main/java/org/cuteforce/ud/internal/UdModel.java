package org.cuteforce.ud.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;

/**
 * The learned part of a model that gives Universal Dependencies. Immutable.
 *
 * @param pairs chooses a universal and a Penn tag, with a space between them
 * @param relations all but {@code root}
 * @param featuresOfPair for each pair of tags, the features that it may have
 * @param edits chooses the edit to the lemma of a word that {@code lemmas} lacks
 * @param lemmas the edit for each form, by {@link #lemmaKey}
 */
public record UdModel(
    Classifier pairs,
    LinearModel arcs,
    Classifier relations,
    Classifier features,
    List<int[]> featuresOfPair,
    Classifier edits,
    Map<String, String> lemmas) {
  public static UdModel read(ModelInput in) {
    Classifier pairs = Classifier.read(in);
    LinearModel arcs = LinearModel.read(in, ArcAtom.class);
    Classifier relations = Classifier.read(in);
    Classifier features = Classifier.read(in);
    List<int[]> featuresOfPair = Stream.generate(in::readInts).limit(pairs.names().size()).toList();
    Classifier edits = Classifier.read(in);
    String[] listed = in.readStrings();
    Map<String, String> lemmas = new LinkedHashMap<>(listed.length);
    for (int i = 0; i < listed.length; i += 2) {
      lemmas.put(listed[i], listed[i + 1]);
    }
    return new UdModel(pairs, arcs, relations, features, featuresOfPair, edits, lemmas);
  }

  public void write(ModelOutput out) {
    pairs.write(out);
    arcs.write(out);
    relations.write(out);
    features.write(out);
    featuresOfPair.forEach(out::write);
    edits.write(out);
    out.write(
        lemmas.entrySet().stream()
            .flatMap(lemma -> Stream.of(lemma.getKey(), lemma.getValue()))
            .toArray(String[]::new));
  }

  public static String lemmaKey(String form, String pair) {
    return form + " " + pair;
  }
}
