package org.cuteforce.internal;

import static org.cuteforce.stage.Layers.DERIVATIONS;
import static org.cuteforce.stage.Layers.OWN_FACTS;
import static org.cuteforce.stage.Layers.OWN_TRIPLES;
import static org.cuteforce.stage.Layers.POS_TAGS;
import static org.cuteforce.stage.Layers.SEMANTICS;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.Facts;
import org.cuteforce.facts.Triples;
import org.cuteforce.facts.internal.FactFinder;
import org.cuteforce.facts.internal.triples.TripleFinder;
import org.cuteforce.layer.Layer;
import org.cuteforce.layer.Place;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.stage.Stage;

/**
 * The stages from a meaning to facts and triples. Each sentence finds its own, and then their
 * events are numbered through the document.
 */
final class FactStages {

  private static final Layer<Integer> EVENTS_BEFORE = new Layer<>("events");

  private FactStages() {}

  static Pipeline of(Parts model, Consumer<String> warnings) {
    return Pipeline.of(
        Stage.of(OWN_FACTS, sheet -> facts(sheet, model), POS_TAGS, DERIVATIONS, SEMANTICS)
            .loading(() -> model.get(ModelParts.ROLES)),
        Stage.of(OWN_TRIPLES, FactStages::triples, POS_TAGS, DERIVATIONS, SEMANTICS, OWN_FACTS),
        Stage.across(EVENTS_BEFORE, EventCounter::new, OWN_FACTS),
        Stage.of(
            Layers.FACTS,
            sheet -> {
              Facts facts = sheet.get(OWN_FACTS).after(sheet.get(EVENTS_BEFORE));
              return noted(facts.rows(), facts.cutShort(), sheet, warnings);
            },
            OWN_FACTS,
            EVENTS_BEFORE),
        Stage.of(
            Layers.TRIPLES,
            sheet -> {
              Triples triples = sheet.get(OWN_TRIPLES).after(sheet.get(EVENTS_BEFORE));
              return noted(triples.rows(), triples.cutShort(), sheet, warnings);
            },
            OWN_TRIPLES,
            EVENTS_BEFORE));
  }

  private static Facts facts(Sheet sheet, Parts model) {
    if (sheet.get(SEMANTICS).isEmpty()) {
      return Facts.NONE;
    }
    Analysis analysis = meant(sheet);
    Mrs mrs = sheet.get(SEMANTICS).get(0).mrs();
    return model.get(ModelParts.ROLES).rate(FactFinder.find(analysis, mrs), analysis, mrs);
  }

  private static Triples triples(Sheet sheet) {
    return sheet.get(SEMANTICS).isEmpty()
        ? Triples.NONE
        : TripleFinder.find(meant(sheet), sheet.get(OWN_FACTS));
  }

  /** Returns the best analysis that has a meaning. */
  private static Analysis meant(Sheet sheet) {
    return sheet.readings().get(sheet.get(SEMANTICS).get(0).rank());
  }

  private static <T> List<T> noted(
      List<T> rows, boolean cutShort, Sheet sheet, Consumer<String> warnings) {
    if (cutShort) {
      Place place = sheet.place();
      warnings.accept(
          String.format(
              Locale.ROOT,
              "%ssentence %d has more than %,d rows, so its later ones are left out",
              place.document().equals(Place.UNNAMED) ? "" : place.document() + ": ",
              place.sentence(),
              Facts.MAX_ROWS));
    }
    return rows;
  }

  private static final class EventCounter implements Function<Sheet, Integer> {
    private int count;

    @Override
    public Integer apply(Sheet sheet) {
      int before = count;
      for (Fact fact : sheet.get(OWN_FACTS).rows()) {
        count = Math.max(count, before + fact.event().number());
      }
      return before;
    }
  }
}
