package org.cuteforce.internal;

import static org.cuteforce.stage.Layers.ANALYSES;
import static org.cuteforce.stage.Layers.CHUNKS;
import static org.cuteforce.stage.Layers.CONSTITUENTS;
import static org.cuteforce.stage.Layers.DERIVATIONS;
import static org.cuteforce.stage.Layers.ENCODING;
import static org.cuteforce.stage.Layers.POS_TAGS;
import static org.cuteforce.stage.Layers.RULE_DEPENDENCIES;
import static org.cuteforce.stage.Layers.SEMANTICS;
import static org.cuteforce.stage.Layers.SUPERTAGS;
import static org.cuteforce.stage.Layers.TRACE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.facts.Facts;
import org.cuteforce.facts.Triples;
import org.cuteforce.facts.internal.FactFinder;
import org.cuteforce.facts.internal.triples.TripleFinder;
import org.cuteforce.format.internal.Constituents;
import org.cuteforce.format.internal.Dependencies;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Semantics;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.stage.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.stage.Stage;
import org.cuteforce.syntax.Constituent;
import org.cuteforce.tag.Encoding;
import org.cuteforce.tag.SupertaggedItem;
import org.cuteforce.tag.SupertaggedItem.Alternative;
import org.cuteforce.tag.internal.Reading;
import org.cuteforce.tag.internal.Supertags;
import org.cuteforce.tag.internal.Word;
import org.cuteforce.tag.internal.Words;
import org.cuteforce.text.Token;
import org.cuteforce.ud.UdWord;
import org.cuteforce.ud.internal.Clues;
import org.cuteforce.ud.internal.PennPhrase;
import org.cuteforce.ud.internal.Skeleton;

/** Lists the core's stages in order. Thread-safe, if each thread has its own scratch memory. */
final class CoreStages {
  /** The spans of the lexical items, which a caller may bring. */
  static final Layer<List<Token>> SPANS = new Layer<>("spans");

  /** The tokens with their tags. A stage that changes words works on copies. */
  private static final Layer<List<Word>> TOKENS = new Layer<>("tagged words");

  /** The lexical items, with readings only if the caller brought some. */
  private static final Layer<List<Word>> ITEMS = new Layer<>("items");

  /** The lexical items with their readings, and with their vectors if there is a network. */
  private static final Layer<List<Word>> READINGS = new Layer<>("readings");

  /** What the derivation and its meaning say of each token; nothing for a sentence without one. */
  static final Layer<Optional<Clues>> CLUES = new Layer<>("clues");

  private static final Layer<Parse> PARSE = new Layer<>("parse");

  private record Parse(List<Derivation> derivations, String trace) {}

  private final Parts model;
  private final Supplier<Scratch> scratch;

  /** Everything before the parser. */
  private final Pipeline tagging;

  private final Pipeline afterParsing;

  CoreStages(Parts model, Supplier<Scratch> scratch) {
    this.model = model;
    this.scratch = scratch;
    boolean pretrained = model.has(ModelParts.TRANSFORMER);
    Pipeline tokens =
        pretrained
            ? PretrainedStages.upTo(TOKENS, model, scratch)
            : Pipeline.of(
                Stage.of(TOKENS, sheet -> Brought.tokens(sheet, scratch.get()), POS_TAGS),
                Stage.of(TOKENS, this::tagTokens));
    tagging =
        tokens
            .then(
                Pipeline.of(
                    Stage.of(
                        POS_TAGS, sheet -> scratch.get().pos().names(sheet.get(TOKENS)), TOKENS),
                    Stage.of(CHUNKS, this::chunk, POS_TAGS),
                    Stage.of(ITEMS, this::broughtItems, TOKENS, SUPERTAGS),
                    Stage.of(ITEMS, this::itemsAtSpans, TOKENS, SPANS),
                    Stage.of(ITEMS, this::findItems, TOKENS)))
            .then(
                model.has(ModelParts.NETWORK)
                    ? Pipeline.of(
                        new GroupStage<>(ENCODING, this::encode, ITEMS),
                        Stage.of(READINGS, this::supertag, ITEMS, ENCODING))
                    : Pipeline.of(Stage.of(READINGS, this::supertag, ITEMS)))
            .then(Stage.of(SUPERTAGS, this::supertags, READINGS));
    afterParsing =
        Pipeline.of(
            Stage.of(DERIVATIONS, sheet -> sheet.get(PARSE).derivations(), PARSE),
            Stage.of(TRACE, sheet -> sheet.get(PARSE).trace(), PARSE),
            Stage.of(ANALYSES, CoreStages::analyses, POS_TAGS, DERIVATIONS),
            Stage.of(SEMANTICS, this::semantics, DERIVATIONS),
            Stage.of(Layers.FACTS, this::facts, ANALYSES, SEMANTICS),
            Stage.of(Layers.TRIPLES, CoreStages::triples, ANALYSES, SEMANTICS, Layers.FACTS),
            Stage.of(CLUES, this::clues, ANALYSES, TOKENS),
            pretrained
                ? Stage.of(Layers.UD, this::completeSkeleton, CLUES, PretrainedStages.SKELETON)
                : new GroupStage<>(Layers.UD, this::universal, CLUES),
            Stage.of(CONSTITUENTS, this::constituents, ANALYSES, TOKENS),
            Stage.of(RULE_DEPENDENCIES, sheet -> Dependencies.of(best(sheet)), ANALYSES));
  }

  /** Returns all stages, with a parser that looks for up to so many derivations. */
  Pipeline pipeline(int count, boolean traced) {
    if (count < 1 || count > ParserOptions.MAX_BEAM) {
      throw new IllegalArgumentException(
          "the count is 1 to " + ParserOptions.MAX_BEAM + ", not " + count);
    }
    return tagging
        .then(Stage.of(PARSE, sheet -> parse(sheet, count, traced), READINGS))
        .then(afterParsing);
  }

  private List<Word> tagTokens(Sheet sheet) {
    Scratch own = scratch.get();
    List<Word> tokens = Words.ofTokens(Rejoined.of(sheet.sentence()), own.dictionary());
    own.posTagger().tag(tokens);
    return tokens;
  }

  private List<Chunk> chunk(Sheet sheet) {
    return model.get(ModelParts.CHUNKER).chunk(sheet.sentence(), sheet.get(POS_TAGS));
  }

  private List<Word> broughtItems(Sheet sheet) {
    return Brought.items(
        Rejoined.of(sheet.sentence()), sheet.get(TOKENS), sheet.get(SUPERTAGS), scratch.get());
  }

  private List<Word> itemsAtSpans(Sheet sheet) {
    return Brought.spans(
        Rejoined.of(sheet.sentence()), sheet.get(TOKENS), sheet.get(SPANS), scratch.get());
  }

  private List<Word> findItems(Sheet sheet) {
    return scratch.get().itemFinder().find(Rejoined.of(sheet.sentence()).text(), sheet.get(TOKENS));
  }

  private List<Encoding> encode(List<Sheet> group) {
    return scratch.get().encoder().encode(GroupStage.each(group, ITEMS));
  }

  private List<Word> supertag(Sheet sheet) {
    Scratch own = scratch.get();
    List<Word> items = Words.copies(sheet.get(ITEMS));
    if (model.has(ModelParts.NETWORK)) {
      own.encoder().attach(sheet.get(ENCODING), items);
    }
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i).readings.isEmpty()) {
        own.supertagger().tag(items, i);
      }
    }
    return items;
  }

  private List<SupertaggedItem> supertags(Sheet sheet) {
    Supertags supertags = scratch.get().supertags();
    List<SupertaggedItem> items = new ArrayList<>();
    for (Word word : sheet.get(READINGS)) {
      Alternative[] alternatives = new Alternative[word.readings.size() - 1];
      for (int i = 0; i < alternatives.length; i++) {
        Reading reading = word.readings.get(i + 1);
        alternatives[i] = new Alternative(supertags.item(word, reading), reading.penalty());
      }
      LexicalItem best = supertags.item(word, word.readings.get(0));
      items.add(new SupertaggedItem(best, List.of(alternatives)));
    }
    return Collections.unmodifiableList(items);
  }

  private Parse parse(Sheet sheet, int count, boolean traced) {
    StringBuilder trace = traced ? new StringBuilder() : null;
    List<Derivation> derivations = scratch.get().parser().parse(sheet.get(READINGS), count, trace);
    return new Parse(derivations, trace == null ? "" : trace.toString());
  }

  private static List<Analysis> analyses(Sheet sheet) {
    List<Derivation> derivations = sheet.get(DERIVATIONS);
    Analysis[] analyses = new Analysis[derivations.size()];
    for (int rank = 0; rank < analyses.length; rank++) {
      analyses[rank] = new Analysis(sheet.sentence(), sheet.get(POS_TAGS), derivations.get(rank));
    }
    return List.of(analyses);
  }

  private List<Semantics> semantics(Sheet sheet) {
    List<Derivation> derivations = sheet.get(DERIVATIONS);
    List<Semantics> found = new ArrayList<>();
    for (int rank = 0; rank < derivations.size(); rank++) {
      Mrs mrs = derivations.get(rank).mrs();
      if (mrs == null && !derivations.get(rank).nodes().isEmpty() && scratch.get().predicts()) {
        mrs = scratch.get().composer().compose(derivations.get(rank), sheet.sentence().text());
      }
      if (mrs != null) {
        found.add(new Semantics(mrs, rank, derivations.get(rank).validated()));
      }
    }
    return List.copyOf(found);
  }

  private Facts facts(Sheet sheet) {
    List<Semantics> all = sheet.get(SEMANTICS);
    if (all.isEmpty()) {
      return Facts.NONE;
    }
    Analysis analysis = sheet.get(ANALYSES).get(all.get(0).rank());
    Mrs mrs = all.get(0).mrs();
    return model.get(ModelParts.ROLES).rate(FactFinder.find(analysis, mrs), analysis, mrs);
  }

  private static Triples triples(Sheet sheet) {
    List<Semantics> all = sheet.get(SEMANTICS);
    return all.isEmpty()
        ? Triples.NONE
        : TripleFinder.find(sheet.get(ANALYSES).get(all.get(0).rank()), sheet.get(Layers.FACTS));
  }

  private Optional<Clues> clues(Sheet sheet) {
    Analysis best = best(sheet);
    if (best.posTags().isEmpty()) {
      return Optional.empty();
    }
    // The meaning would make the fast model's dependencies a fifth slower, and hardly better.
    Mrs mrs =
        best.derivation().nodes().isEmpty() || ModelParts.isIncremental(model)
            ? null
            : scratch.get().composer().compose(best.derivation(), best.sentence().text());
    return Optional.of(new Clues(best, mrs, sheet.get(TOKENS), !ModelParts.isIncremental(model)));
  }

  private List<List<UdWord>> universal(List<Sheet> group) {
    List<Optional<Clues>> clues = GroupStage.each(group, CLUES);
    Iterator<List<UdWord>> parsed =
        scratch
            .get()
            .udParser()
            .parse(clues.stream().flatMap(Optional::stream).toList())
            .iterator();
    return clues.stream().map(one -> one.isPresent() ? parsed.next() : List.<UdWord>of()).toList();
  }

  private List<UdWord> completeSkeleton(Sheet sheet) {
    Skeleton skeleton = sheet.get(PretrainedStages.SKELETON);
    return sheet
        .get(CLUES)
        .map(clues -> scratch.get().udParser().complete(clues, skeleton))
        .orElse(List.of());
  }

  /** Fragments lack the brackets that join them, which the dependencies supply. */
  private Constituent constituents(Sheet sheet) {
    Analysis best = best(sheet);
    boolean mends =
        best.derivation().nodes().size() > 1
            && !best.posTags().isEmpty()
            && best.posTags().size() <= PennPhrase.MAX_TOKENS;
    return mends
        ? PennPhrase.tree(
            scratch.get().udParser().parse(List.of(clues(sheet).orElseThrow())).get(0))
        : Constituents.of(best);
  }

  private static Analysis best(Sheet sheet) {
    return sheet.get(ANALYSES).get(0);
  }
}
