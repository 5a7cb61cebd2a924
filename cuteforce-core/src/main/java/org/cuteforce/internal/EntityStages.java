package org.cuteforce.internal;

import static org.cuteforce.stage.Layers.MENTIONS;
import static org.cuteforce.stage.Layers.NAMES;
import static org.cuteforce.stage.Layers.RESOLVED_TRIPLES;
import static org.cuteforce.stage.Layers.TRIPLES;
import static org.cuteforce.stage.Layers.UD;

import java.util.List;
import java.util.function.Function;
import org.cuteforce.entity.Mention;
import org.cuteforce.entity.internal.Markables;
import org.cuteforce.entity.internal.MentionFinder;
import org.cuteforce.entity.internal.Referents;
import org.cuteforce.entity.internal.Resolver;
import org.cuteforce.layer.Layer;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.stage.Stage;

/**
 * The stages from names and dependencies to entities. Each sentence finds its own mentions, and
 * then they are linked through the document.
 */
final class EntityStages {
  private static final Layer<Markables> MARKABLES = Layer.temporary("markables");

  private EntityStages() {}

  static Pipeline of(Parts model) {
    return Pipeline.of(
        Stage.of(MARKABLES, sheet -> markables(sheet, model), UD, NAMES)
            .loading(() -> model.get(ModelParts.COREFERENCE)),
        Stage.across(MENTIONS, () -> linker(model), MARKABLES),
        Stage.of(
            RESOLVED_TRIPLES,
            sheet -> Referents.in(sheet.triples(), sheet.sentence(), sheet.ud(), sheet.mentions()),
            TRIPLES,
            UD,
            MENTIONS));
  }

  private static Markables markables(Sheet sheet, Parts model) {
    return MentionFinder.find(
        sheet.sentence(),
        sheet.ud(),
        sheet.get(NAMES),
        model.get(ModelParts.COREFERENCE).lexicon());
  }

  private static Function<Sheet, List<Mention>> linker(Parts model) {
    Resolver resolver = model.get(ModelParts.COREFERENCE).resolver();
    return sheet -> {
      if (!sheet.place().follows()) {
        resolver.forget();
      }
      return resolver.next(sheet.get(MARKABLES), sheet.place().sentence());
    };
  }
}
