package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.ud.UdWord;
import org.jspecify.annotations.Nullable;

/** Gives its morphological features to each token that has none. Those that are there stay. */
final class MorphLayer implements CasLayer {
  /** Where the view's own begin, whether or not a token points to them. */
  private final BitSet given = new BitSet();

  /** DKPro's features with their values, for each list such as {@code Number=Sing|Person=3}. */
  private final Map<String, Map<Feature, String>> values = new HashMap<>();

  @Override
  public List<Layer<?>> needs() {
    return List.of(Layers.UD);
  }

  @Override
  public void begin(JCas view, @Nullable String model) {
    given.clear();
    values.clear();
    view.getAnnotationIndex(MorphologicalFeatures.class).forEach(one -> given.set(one.getBegin()));
  }

  @Override
  public void write(CasSentence sentence, Sheet sheet) {
    List<UdWord> words = sheet.ud();
    for (int i = 0; i < words.size(); i++) {
      Token token = sentence.tokens().get(i);
      String list = words.get(i).features();
      if (!list.isEmpty() && !given.get(token.getBegin())) {
        MorphologicalFeatures features =
            new MorphologicalFeatures(sentence.view(), token.getBegin(), token.getEnd());
        features.setValue(list);
        values
            .computeIfAbsent(list, unused -> split(list, features.getType()))
            .forEach(features::setStringValue);
        features.addToIndexes();
        token.setMorph(features);
      }
    }
  }

  private static Map<Feature, String> split(String list, Type type) {
    Map<Feature, String> found = new LinkedHashMap<>();
    for (String pair : list.split("\\|", -1)) {
      String[] sides = pair.split("=", 2);
      String name =
          switch (sides[0]) {
            case "Definite" -> "definiteness";
            case "Poss" -> "possessive";
            case "Polarity" -> "negative";
            case "" -> "";
            default -> Character.toLowerCase(sides[0].charAt(0)) + sides[0].substring(1);
          };
      Feature feature = type.getFeatureByBaseName(name);
      if (feature != null && sides.length == 2 && feature.getDomain().equals(type)) {
        found.put(feature, sides[1]);
      }
    }
    return found;
  }
}
