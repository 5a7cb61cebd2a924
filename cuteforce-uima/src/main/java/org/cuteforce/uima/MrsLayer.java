package org.cuteforce.uima;

import java.util.ArrayList;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.cuteforce.layer.Layer;
import org.cuteforce.mrs.Semantics;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.type.Argument;
import org.cuteforce.type.Mrs;
import org.cuteforce.type.Predication;
import org.jspecify.annotations.Nullable;

/**
 * Writes a predicted MRS for each derivation that has none of its own.
 *
 * @param fallback whether they only stand in where a grammar gave none. The view's tag set then
 *     says so, for the formats that cannot mark a prediction.
 */
record MrsLayer(boolean fallback) implements CasLayer {
  static void clear(JCas view) {
    view.removeAllIncludingSubtypes(Mrs.type);
    view.removeAllIncludingSubtypes(Predication.type);
    view.removeAllIncludingSubtypes(Argument.type);
    Tagset.MEANINGS.remove(view);
  }

  /** A CAS that was loaded with the first version of the type system lacks the feature. */
  static boolean isPredicted(Mrs mrs) {
    return mrs.getType().getFeatureByBaseName("predicted") != null && mrs.getPredicted();
  }

  @Override
  public List<Layer<?>> needs() {
    return List.of(Layers.DERIVATIONS, Layers.SEMANTICS);
  }

  @Override
  public void begin(JCas view, @Nullable String model) {
    for (Mrs mrs : new ArrayList<>(view.select(Mrs.class).asList())) {
      if (isPredicted(mrs)) {
        for (Predication predication : mrs.getPredications()) {
          predication.getArguments().forEach(Argument::removeFromIndexes);
          predication.removeFromIndexes();
        }
        mrs.removeFromIndexes();
      }
    }
    Tagset.MEANINGS.remove(view);
    if (fallback) {
      Tagset.MEANINGS.record(view, CuteForceParser.class, model);
    }
  }

  @Override
  public void write(CasSentence sentence, Sheet sheet) {
    for (Semantics meaning : sheet.get(Layers.SEMANTICS)) {
      if (sheet.get(Layers.DERIVATIONS).get(meaning.rank()).mrs() == null) {
        MrsWriter.write(sentence, meaning.mrs(), meaning.rank()).setPredicted(true);
      }
    }
  }
}
