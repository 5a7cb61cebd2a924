package org.cuteforce.internal;

import java.util.HashMap;
import java.util.Map;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.encoder.internal.Encoder;
import org.cuteforce.encoder.internal.EncoderModel;
import org.cuteforce.head.internal.Heads;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.internal.compose.Composer;
import org.cuteforce.name.internal.NameReader;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.tag.internal.ItemFinder;
import org.cuteforce.tag.internal.ItemTagger;
import org.cuteforce.tag.internal.NeuralPosTagger;
import org.cuteforce.tag.internal.PosTagger;
import org.cuteforce.ud.internal.DependencyReader;
import org.cuteforce.ud.internal.TreeConverter;
import org.jspecify.annotations.Nullable;

/** One worker's taggers and parser, each set up on first use. Not thread-safe. */
final class Scratch {
  final Parts model;
  private final ParserOptions options;
  private final Map<EncoderModel, Encoder> encoders = new HashMap<>();
  private final Map<Heads, DependencyReader> dependencyReaders = new HashMap<>();
  private final Map<Heads, NameReader> nameReaders = new HashMap<>();
  private @Nullable TreeConverter converter;
  private @Nullable Composer composer;
  private @Nullable PosTagger tagger;
  private @Nullable NeuralPosTagger neuralTagger;
  private @Nullable ItemFinder itemFinder;

  private @Nullable ItemTagger supertagger;
  private @Nullable TransitionParser parser;

  Scratch(Parts model, ParserOptions options) {
    this.model = model;
    this.options = options;
  }

  Dictionary dictionary() {
    return model.get(ModelParts.DICTIONARY);
  }

  Supertags supertags() {
    return model.get(ModelParts.GRAMMAR).grammar().supertags();
  }

  /** Returns the tagger by whose numbers the parser knows the tags. */
  PosTagger tagger() {
    if (tagger == null) {
      tagger = model.has(ModelParts.POS) ? model.get(ModelParts.POS).newTagger() : neuralTagger();
    }
    return tagger;
  }

  NeuralPosTagger neuralTagger() {
    if (neuralTagger == null) {
      Heads heads = model.get(ModelParts.HEADS);
      neuralTagger =
          model.has(ModelParts.POS)
              ? new NeuralPosTagger(heads, tagger().tags())
              : new NeuralPosTagger(heads);
    }
    return neuralTagger;
  }

  ItemFinder itemFinder() {
    itemFinder =
        itemFinder == null ? new ItemFinder(model.get(ModelParts.ITEMS), dictionary()) : itemFinder;
    return itemFinder;
  }

  /** Returns the parser's encoder. */
  Encoder encoder() {
    return encoder(model.get(ModelParts.NETWORK).encoder());
  }

  Encoder encoder(EncoderModel weights) {
    return encoders.computeIfAbsent(weights, Encoder::new);
  }

  ItemTagger supertagger() {
    supertagger = supertagger == null ? Scorers.supertagger(model) : supertagger;
    return supertagger;
  }

  TransitionParser parser() {
    if (parser == null) {
      Scorers scorers = Scorers.of(model, options.beam() > 1);
      parser = new TransitionParser(model, options, scorers);
    }
    return parser;
  }

  Composer composer() {
    if (composer == null) {
      composer = new Composer(model.get(ModelParts.SEMANTICS));
    }
    return composer;
  }

  TreeConverter converter() {
    if (converter == null) {
      converter =
          model.get(ModelParts.UD).newConverter(ModelParts.isLight(model) ? null : this::compose);
    }
    return converter;
  }

  private Mrs compose(Analysis analysis) {
    return composer().compose(analysis.derivation(), analysis.sentence().text());
  }

  DependencyReader dependencyReader(Heads heads) {
    return dependencyReaders.computeIfAbsent(heads, DependencyReader::new);
  }

  NameReader nameReader(Heads heads) {
    return nameReaders.computeIfAbsent(heads, NameReader::new);
  }
}
