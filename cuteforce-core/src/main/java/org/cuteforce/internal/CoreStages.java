package org.cuteforce.internal;

import static org.cuteforce.internal.TokenStages.TOKENS;
import static org.cuteforce.stage.Layers.CHUNKS;
import static org.cuteforce.stage.Layers.CONSTITUENTS;
import static org.cuteforce.stage.Layers.DERIVATIONS;
import static org.cuteforce.stage.Layers.POS_TAGS;
import static org.cuteforce.stage.Layers.SEMANTICS;
import static org.cuteforce.stage.Layers.SUPERTAGS;
import static org.cuteforce.stage.Layers.TRACE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cuteforce.chunk.Chunker;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.Judgment;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.encoder.internal.Encoding;
import org.cuteforce.layer.Layer;
import org.cuteforce.lexicon.internal.Reading;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Semantics;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.penn.internal.Constituents;
import org.cuteforce.penn.internal.PennPhrase;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.stage.Stage;
import org.cuteforce.syntax.Constituent;
import org.cuteforce.tag.SupertaggedItem;
import org.cuteforce.tag.SupertaggedItem.Alternative;
import org.cuteforce.text.Token;
import org.cuteforce.ud.UdWord;
import org.cuteforce.ud.internal.TreeConverter;
import org.jspecify.annotations.Nullable;

/** Lists the stages of a model in order. Thread-safe: each thread has its own scratch memory. */
public final class CoreStages {
  /** The spans of the lexical items, which a caller may bring. */
  public static final Layer<List<Token>> SPANS = new Layer<>("spans");

  /** The lexical items, with readings only if the caller brought some. */
  private static final Layer<List<Word>> ITEMS = Layer.temporary("items");

  /** The lexical items with their readings, and with their vectors if there is a network. */
  private static final Layer<List<Word>> READINGS = Layer.temporary("readings");

  /** The lexical items in their context, if the parser has an encoder of its own. */
  private static final Layer<Encoding> ENCODING = Layer.temporary("encoding");

  private static final Layer<Parse> PARSE = new Layer<>("parse");

  private record Parse(Completer.Result result, String trace) {}

  private final Parts model;
  private final ParserOptions options;
  private final Supplier<Scratch> scratch;
  private final TokenStages reading;

  /** The tagged tokens from which the items are made. */
  private final Layer<List<Word>> tokens;

  /** Everything before the parser. */
  private final Pipeline tagging;

  private final Pipeline afterParsing;

  /** Sets up nothing yet, so this is cheap. */
  public CoreStages(Parts model, ParserOptions options) {
    this(model, options, ThreadLocal.withInitial(() -> new Scratch(model, options))::get);
  }

  CoreStages(Parts model, ParserOptions options, Supplier<Scratch> scratch) {
    this.model = model;
    this.options = options;
    this.scratch = scratch;
    reading = new TokenStages(model, scratch);
    tokens = reading.forItems();
    tagging =
        reading
            .pipeline()
            .then(
                Pipeline.of(
                    Stage.of(
                        CHUNKS,
                        sheet -> chunker().chunk(sheet.sentence(), sheet.posTags()),
                        POS_TAGS),
                    Stage.of(ITEMS, this::givenItems, tokens, SUPERTAGS),
                    Stage.of(ITEMS, this::itemsAtSpans, tokens, SPANS),
                    Stage.of(ITEMS, this::findItems, tokens)))
            .then(supertagging())
            .then(Stage.of(SUPERTAGS, this::supertags, READINGS));
    afterParsing =
        Pipeline.of(
            Stage.of(DERIVATIONS, sheet -> sheet.get(PARSE).result().derivations(), PARSE),
            Stage.of(Layers.JUDGMENT, this::judgment, DERIVATIONS),
            Stage.of(TRACE, sheet -> sheet.get(PARSE).trace(), PARSE),
            Stage.of(SEMANTICS, this::semantics, DERIVATIONS).loading(this::loadSemantics),
            model.has(ModelParts.UD)
                ? Stage.ofGroups(Layers.UD, this::dependencies, POS_TAGS, DERIVATIONS, TOKENS)
                : Stage.ofGroups(Layers.UD, this::dependencies, reading.encodedAnd(POS_TAGS)),
            Stage.of(CONSTITUENTS, this::constituents, POS_TAGS, DERIVATIONS, TOKENS));
  }

  private Pipeline supertagging() {
    if (!model.has(ModelParts.NETWORK)) {
      return Pipeline.of(Stage.of(READINGS, sheet -> supertag(sheet, null), ITEMS));
    }
    boolean shares = ModelParts.sharesEncoder(model);
    Layer<Encoding> vectors = shares ? TokenStages.ENCODED : ENCODING;
    Stage<?> readings =
        Stage.of(READINGS, sheet -> supertag(sheet, sheet.get(vectors)), ITEMS, vectors);
    return shares
        ? Pipeline.of(readings)
        : Pipeline.of(Stage.ofGroups(ENCODING, this::encode, ITEMS), readings);
  }

  /** Returns the model's parts. */
  public Parts parts() {
    return model;
  }

  /** Returns how the parser searches. */
  public ParserOptions options() {
    return options;
  }

  /** Returns the model's chunker, or else the embedded one. */
  public Chunker chunker() {
    return model.get(ModelParts.CHUNKER);
  }

  /** Returns all stages, with a parser that looks for one derivation. */
  public Pipeline pipeline() {
    return pipeline(
        1,
        false,
        message -> System.getLogger("org.cuteforce").log(System.Logger.Level.WARNING, message));
  }

  /** Predicts the meaning of an analysis that has a word. */
  public Mrs compose(Analysis analysis) {
    if (analysis.derivation().nodes().isEmpty()) {
      throw new IllegalArgumentException("a sentence without a word has no meaning");
    }
    return scratch.get().composer().compose(analysis.derivation(), analysis.sentence().text());
  }

  /** Returns all stages, with a parser that looks for up to so many derivations. */
  public Pipeline pipeline(int count, boolean traced, Consumer<String> warnings) {
    if (count < 1 || (count > ParserOptions.MAX_BEAM && count != ParserOptions.ALL)) {
      throw new IllegalArgumentException(
          "the count is 1 to " + ParserOptions.MAX_BEAM + ", not " + count);
    }
    return tagging
        .then(Stage.of(PARSE, sheet -> parse(sheet, count, traced), READINGS))
        .then(afterParsing)
        .then(FactStages.of(model, warnings))
        .then(EntityStages.of(model));
  }

  private List<Word> givenItems(Sheet sheet) {
    return GivenLayers.items(
        Rejoined.of(sheet.sentence()), sheet.get(tokens), sheet.get(SUPERTAGS), scratch.get());
  }

  private List<Word> itemsAtSpans(Sheet sheet) {
    return GivenLayers.spans(
        Rejoined.of(sheet.sentence()), sheet.get(tokens), sheet.get(SPANS), scratch.get());
  }

  private List<Word> findItems(Sheet sheet) {
    return scratch.get().itemFinder().find(Rejoined.of(sheet.sentence()).text(), sheet.get(tokens));
  }

  private List<Encoding> encode(List<Sheet> group) {
    return scratch.get().encoder().encode(each(group, ITEMS));
  }

  private List<Word> supertag(Sheet sheet, @Nullable Encoding encoding) {
    Scratch own = scratch.get();
    List<Word> items = Words.copies(sheet.get(ITEMS));
    if (encoding != null) {
      own.encoder().attach(encoding, items);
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
    Scratch own = scratch.get();
    List<Word> items = sheet.get(READINGS);
    // What a complete search will find anyway, wider beams need not look for.
    boolean wantsAll = own.parser().unifies() && count == ParserOptions.ALL;
    List<Derivation> found =
        own.parser().parse(items, wantsAll ? 1 : Math.min(count, ParserOptions.MAX_BEAM), trace);
    Completer.Result result =
        own.parser().unifies()
            ? new Completer(own, options).complete(sheet, items, found, count)
            : new Completer.Result(found, Judgment.NONE);
    return new Parse(result, trace == null ? "" : trace.toString());
  }

  private Judgment judgment(Sheet sheet) {
    return sheet.has(PARSE)
        ? sheet.get(PARSE).result().judgment()
        : Judgment.of(sheet.derivation());
  }

  private void loadSemantics() {
    if (options.prediction().isPresent()) {
      model.get(ModelParts.SEMANTICS);
    }
  }

  private List<Semantics> semantics(Sheet sheet) {
    List<Derivation> derivations = sheet.get(DERIVATIONS);
    Optional<Semantics.Basis> prediction = options.prediction();
    List<Semantics> found = new ArrayList<>();
    for (int rank = 0; rank < derivations.size(); rank++) {
      Derivation derivation = derivations.get(rank);
      Mrs own = derivation.mrs();
      if (own != null) {
        found.add(
            new Semantics(
                own,
                rank,
                derivation.validated() ? Semantics.Basis.VALIDATED : Semantics.Basis.PREDICTED));
      } else if (prediction.isPresent() && !derivation.nodes().isEmpty()) {
        Mrs mrs = scratch.get().composer().compose(derivation, sheet.sentence().text());
        found.add(new Semantics(mrs, rank, prediction.get()));
      }
    }
    return List.copyOf(found);
  }

  private List<List<UdWord>> dependencies(List<Sheet> group) {
    if (!model.has(ModelParts.UD)) {
      return reading.dependencies(group);
    }
    TreeConverter converter = scratch.get().converter();
    return group.stream().map(sheet -> converter.convert(sheet, sheet.get(TOKENS))).toList();
  }

  /** Fragments lack the brackets that join them, which the dependencies supply. */
  private Constituent constituents(Sheet best) {
    boolean mends =
        best.derivation().nodes().size() > 1
            && !best.posTags().isEmpty()
            && best.posTags().size() <= PennPhrase.MAX_TOKENS;
    if (!mends) {
      return Constituents.of(best);
    }
    return PennPhrase.tree(best.has(Layers.UD) ? best.ud() : dependencies(List.of(best)).get(0));
  }

  private static <T> List<T> each(List<Sheet> group, Layer<T> layer) {
    return group.stream().map(sheet -> sheet.get(layer)).toList();
  }
}
