package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.List;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.jspecify.annotations.Nullable;

/** Writes the best derivation as dependencies, which are labelled by its rules. */
final class RuleDependencyLayer implements CasLayer {
  @Override
  public List<Layer<?>> needs() {
    return List.of(Layers.RULE_DEPENDENCIES);
  }

  @Override
  public void begin(JCas view, @Nullable String model) {
    view.removeAllIncludingSubtypes(Dependency.type);
    Tagset.RULE_DEPENDENCIES.record(view, CuteForceParser.class, model);
  }

  @Override
  public void write(CasSentence sentence, Sheet sheet) {
    Type type = sentence.view().getCasType(Dependency.class);
    List<org.cuteforce.syntax.Dependency> links = sheet.get(Layers.RULE_DEPENDENCIES);
    for (int i = 0; i < links.size(); i++) {
      int head = links.get(i).head();
      Token governor =
          sentence.tokens().get(head == org.cuteforce.syntax.Dependency.ROOT ? i : head);
      UdLayer.link(sentence.tokens().get(i), governor, links.get(i).label(), type);
    }
  }
}
