package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArgLink;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.Span;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * Writes facts: a semantic predicate for each word that has some, and an argument for each phrase.
 */
final class RoleLayer implements CasLayer {
  @Override
  public List<Layer<?>> needs() {
    return List.of(Layers.FACTS);
  }

  @Override
  public void begin(JCas view, @Nullable String model) {
    view.removeAllIncludingSubtypes(SemPred.type);
    view.removeAllIncludingSubtypes(SemArg.type);
  }

  @Override
  public void write(CasSentence sentence, Sheet sheet) {
    JCas view = sentence.view();
    Map<List<Object>, List<Fact>> byPredicate = new LinkedHashMap<>();
    sheet
        .facts()
        .forEach(
            fact ->
                byPredicate
                    .computeIfAbsent(
                        List.of(fact.predicate(), fact.sense()), key -> new ArrayList<>())
                    .add(fact));
    Map<Span, SemArg> arguments = new LinkedHashMap<>();
    for (List<Fact> own : byPredicate.values()) {
      Span word = own.get(0).predicate();
      SemPred predicate =
          new SemPred(
              view, sentence.alignment().begin(word.begin()), sentence.alignment().end(word.end()));
      predicate.setCategory(XmlText.fit(own.get(0).sense()));
      predicate.setArguments(new FSArray<>(view, own.size()));
      for (int i = 0; i < own.size(); i++) {
        SemArgLink link = new SemArgLink(view);
        link.setRole(own.get(i).role());
        link.setTarget(
            arguments.computeIfAbsent(
                own.get(i).phrase(),
                span ->
                    new SemArg(
                        view,
                        sentence.alignment().begin(span.begin()),
                        sentence.alignment().end(span.end()))));
        predicate.setArguments(i, link);
      }
      predicate.addToIndexes();
    }
    arguments.values().forEach(SemArg::addToIndexes);
  }
}
