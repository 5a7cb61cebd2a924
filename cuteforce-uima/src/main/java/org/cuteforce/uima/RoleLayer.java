package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.cuteforce.facts.Fact;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.type.Event;
import org.cuteforce.type.EventArgument;
import org.jspecify.annotations.Nullable;

/**
 * Writes facts as DKPro's semantic roles: an event for each predicate, and a link for each fact.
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
    Map<Integer, List<Fact>> byEvent = new LinkedHashMap<>();
    for (Fact fact : sheet.facts()) {
      byEvent.computeIfAbsent(fact.event().number(), unused -> new ArrayList<>()).add(fact);
    }
    Map<Offsets, SemArg> phrases = new LinkedHashMap<>();
    for (List<Fact> facts : byEvent.values()) {
      Event event = event(sentence, facts.get(0).event());
      event.setConfidence(facts.stream().mapToDouble(Fact::confidence).min().orElseThrow());
      event.setArguments(new FSArray<>(sentence.view(), facts.size()));
      for (int i = 0; i < facts.size(); i++) {
        SemArg phrase =
            phrases.computeIfAbsent(
                Offsets.of(sentence, facts.get(i).phrase()),
                span -> new SemArg(sentence.view(), span.begin(), span.end()));
        event.setArguments(i, argument(facts.get(i), phrase));
      }
      event.addToIndexes();
    }
    phrases.values().forEach(SemArg::addToIndexes);
  }

  private static Event event(CasSentence sentence, org.cuteforce.facts.Event value) {
    Offsets span = Offsets.of(sentence, value.word());
    Event event = new Event(sentence.view(), span.begin(), span.end());
    event.setNumber(value.number());
    event.setLemma(XmlText.fit(value.lemma()));
    event.setCategory(XmlText.fit(value.sense()));
    event.setHolds(value.holds().toString());
    event.setCue(XmlText.fit(value.cue()));
    event.setSource(value.source() == null ? "" : XmlText.fit(value.source().text()));
    event.setTense(value.tense().toString());
    return event;
  }

  private static EventArgument argument(Fact fact, SemArg phrase) {
    EventArgument link = new EventArgument(phrase.getJCas());
    link.setTarget(phrase);
    link.setRole(XmlText.fit(fact.role()));
    link.setFunction(fact.function().toString());
    link.setHead(XmlText.fit(fact.head().text()));
    link.setHolds(fact.holds().toString());
    link.setCue(XmlText.fit(fact.cue()));
    link.setConfidence(fact.confidence());
    return link;
  }
}
