package org.cuteforce.internal;

import org.cuteforce.encoder.internal.Encoder;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.mrs.internal.compose.Composer;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.tag.internal.ItemFinder;
import org.cuteforce.tag.internal.ItemTagger;
import org.cuteforce.tag.internal.LinearPosTagger;
import org.cuteforce.tag.internal.PosModel;
import org.cuteforce.ud.internal.ArcReader;
import org.cuteforce.ud.internal.UdParser;
import org.jspecify.annotations.Nullable;

/** One worker's taggers and parser, each set up on first use. Not thread-safe. */
final class Scratch {
  final Parts model;
  private final ParserOptions options;
  private @Nullable UdParser udParser;
  private @Nullable ArcReader arcReader;
  private @Nullable Composer composer;
  private @Nullable LinearPosTagger posTagger;
  private @Nullable ItemFinder itemFinder;
  private @Nullable Encoder encoder;
  private @Nullable ItemTagger supertagger;
  private @Nullable TransitionParser parser;

  Scratch(Parts model, ParserOptions options) {
    this.model = model;
    this.options = options;
  }

  Dictionary dictionary() {
    return model.get(ModelParts.DICTIONARY);
  }

  PosModel pos() {
    return model.get(ModelParts.POS);
  }

  Supertags supertags() {
    return model.get(ModelParts.GRAMMAR).grammar().supertags();
  }

  LinearPosTagger posTagger() {
    posTagger = posTagger == null ? new LinearPosTagger(pos()) : posTagger;
    return posTagger;
  }

  ItemFinder itemFinder() {
    itemFinder =
        itemFinder == null ? new ItemFinder(model.get(ModelParts.ITEMS), dictionary()) : itemFinder;
    return itemFinder;
  }

  Encoder encoder() {
    encoder = encoder == null ? new Encoder(model.get(ModelParts.NETWORK).encoder()) : encoder;
    return encoder;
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

  UdParser udParser() {
    if (udParser == null) {
      udParser = new UdParser(model.get(ModelParts.UD), !ModelParts.isIncremental(model));
    }
    return udParser;
  }

  ArcReader arcReader() {
    arcReader = arcReader == null ? new ArcReader(model.get(ModelParts.ARCS)) : arcReader;
    return arcReader;
  }
}
