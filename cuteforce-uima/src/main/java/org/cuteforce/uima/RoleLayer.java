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

/** Writes facts as DKPro's semantic predicates and arguments. */
final class RoleLayer {
  private RoleLayer() {}

  static void clear(JCas view) {
    view.removeAllIncludingSubtypes(SemPred.type);
    view.removeAllIncludingSubtypes(SemArg.type);
  }

  /** Writes a predicate for each word that has facts, and an argument for each phrase. */
  static void write(CasSentence sentence, List<Fact> facts) {
    JCas view = sentence.view();
    Map<List<Object>, List<Fact>> byPredicate = new LinkedHashMap<>();
    facts.forEach(
        fact ->
            byPredicate
                .computeIfAbsent(List.of(fact.predicate(), fact.sense()), key -> new ArrayList<>())
                .add(fact));
    Map<Span, SemArg> arguments = new LinkedHashMap<>();
    for (List<Fact> own : byPredicate.values()) {
      Span word = own.get(0).predicate();
      SemPred predicate =
          new SemPred(view, sentence.place().begin(word.begin()), sentence.place().end(word.end()));
      predicate.setCategory(MrsLayer.fitForXml(own.get(0).sense()));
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
                        sentence.place().begin(span.begin()),
                        sentence.place().end(span.end()))));
        predicate.setArguments(i, link);
      }
      predicate.addToIndexes();
    }
    arguments.values().forEach(SemArg::addToIndexes);
  }
}
