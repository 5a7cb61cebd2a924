package org.cuteforce.internal;

import static org.cuteforce.stage.Layers.NAMES;
import static org.cuteforce.stage.Layers.POS_TAGS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.encoder.internal.Contexts;
import org.cuteforce.encoder.internal.EncoderModel;
import org.cuteforce.encoder.internal.Encoding;
import org.cuteforce.head.internal.Heads;
import org.cuteforce.layer.Layer;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.name.Name;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.stage.Stage;
import org.cuteforce.tag.internal.NeuralPosTagger;
import org.cuteforce.ud.UdWord;
import org.cuteforce.ud.internal.DependencyReader;

/** The stages that read a sentence's tokens, which are encoded once for all of them. */
final class TokenStages {
  /** The tokens with their tags. A stage that changes words works on copies. */
  static final Layer<List<Word>> TOKENS = new Layer<>("tagged words");

  /** The same with what a pretrained encoder says of them. */
  private static final Layer<List<Word>> IN_CONTEXT = Layer.temporary("tokens in context");

  private static final Layer<Contexts> CONTEXTS = Layer.temporary("contexts");

  /** The vectors that the model's own heads read. */
  static final Layer<Encoding> ENCODED = Layer.temporary("encoded tokens");

  private final Parts model;
  private final Supplier<Scratch> scratch;
  private final boolean pretrained;

  TokenStages(Parts model, Supplier<Scratch> scratch) {
    this.model = model;
    this.scratch = scratch;
    pretrained = model.has(ModelParts.TRANSFORMER);
  }

  /** Returns the layer of the tagged tokens from which the lexical items are made. */
  Layer<List<Word>> forItems() {
    return pretrained ? IN_CONTEXT : TOKENS;
  }

  /** Returns some layers, and those that the heads read. */
  Layer<?>[] encodedAnd(Layer<?>... others) {
    List<Layer<?>> needs = new ArrayList<>(List.of(others));
    if (pretrained) {
      needs.add(CONTEXTS);
    }
    if (model.has(ModelParts.HEADS)) {
      needs.add(ENCODED);
    }
    return needs.toArray(new Layer<?>[0]);
  }

  /** Returns the stages up to the tags and the names. */
  Pipeline pipeline() {
    Pipeline all = Pipeline.of(Stage.of(TOKENS, this::givenTokens, POS_TAGS));
    if (pretrained) {
      all = all.then(Stage.ofGroups(CONTEXTS, this::contexts));
    }
    if (model.has(ModelParts.HEADS)) {
      all =
          all.then(
              Stage.ofGroups(
                  ENCODED,
                  group -> encode(group, model.get(ModelParts.HEADS)),
                  pretrained ? new Layer<?>[] {CONTEXTS} : new Layer<?>[0]));
    }
    return all.then(
        Pipeline.of(
            Stage.of(TOKENS, this::tag, encodedAnd()),
            Stage.of(POS_TAGS, sheet -> scratch.get().tagger().names(sheet.get(TOKENS)), TOKENS),
            Stage.of(
                IN_CONTEXT,
                sheet -> sheet.get(CONTEXTS).attach(Words.copyTokens(sheet.get(TOKENS))),
                TOKENS,
                CONTEXTS),
            Stage.ofGroups(NAMES, this::names, encodedAnd())));
  }

  private List<Word> words(Sheet sheet, Dictionary dictionary) {
    return Words.ofTokens(Rejoined.of(sheet.sentence()), dictionary);
  }

  private List<Contexts> contexts(List<Sheet> group) {
    Dictionary dictionary = model.get(ModelParts.DICTIONARY);
    return Contexts.read(
        group.stream().map(sheet -> words(sheet, dictionary)).toList(),
        model.get(ModelParts.TRANSFORMER));
  }

  private Contexts contexts(Sheet sheet) {
    return sheet.has(CONTEXTS) ? sheet.get(CONTEXTS) : contexts(List.of(sheet)).get(0);
  }

  /** Returns the vectors of some heads, which are the layer's if those are the model's own. */
  @SuppressWarnings("ReferenceEquality")
  private List<Encoding> encode(List<Sheet> group, Heads heads) {
    EncoderModel encoder = heads.encoder();
    if (group.stream().allMatch(s -> s.has(ENCODED) && s.get(ENCODED).model() == encoder)) {
      return group.stream().map(sheet -> sheet.get(ENCODED)).toList();
    }
    List<List<Word>> sentences = new ArrayList<>(group.size());
    for (Sheet sheet : group) {
      List<Word> words = words(sheet, encoder.dictionary());
      sentences.add(encoder.isPretrained() ? contexts(sheet).attach(words) : words);
    }
    return scratch.get().encoder(encoder).encode(sentences);
  }

  private List<Word> givenTokens(Sheet sheet) {
    Scratch own = scratch.get();
    List<Word> tokens = GivenLayers.tokens(sheet, own);
    if (pretrained && own.tagger() instanceof NeuralPosTagger && !isTagged(tokens)) {
      contexts(sheet).attach(tokens);
    }
    own.tagger().complete(tokens);
    return withoutContexts(tokens);
  }

  private static boolean isTagged(List<Word> tokens) {
    return tokens.stream().allMatch(token -> token.pos > 0);
  }

  private List<Word> tag(Sheet sheet) {
    Scratch own = scratch.get();
    List<Word> tokens;
    if (model.has(ModelParts.HEADS)) {
      tokens = withoutContexts(Words.copyTokens(sheet.get(ENCODED).words()));
      own.neuralTagger().complete(tokens, sheet.get(ENCODED));
    } else {
      tokens = words(sheet, own.dictionary());
    }
    own.tagger().complete(tokens);
    return tokens;
  }

  /** The layer is kept, and a context takes many times the room of its word. */
  private static List<Word> withoutContexts(List<Word> tokens) {
    for (Word token : tokens) {
      token.context = Word.NO_CONTEXT;
    }
    return tokens;
  }

  /** Returns the dependencies by the first heads that parse. */
  List<List<UdWord>> dependencies(List<Sheet> group) {
    Heads heads = ModelParts.heads(model, Heads::parses);
    List<List<UdWord>> trees = dependencies(group, heads);
    if (heads.classes().features().isEmpty()) {
      Heads lender = ModelParts.heads(model, other -> !other.classes().features().isEmpty());
      List<List<UdWord>> others = dependencies(group, lender);
      return IntStream.range(0, trees.size())
          .mapToObj(i -> withFeatures(trees.get(i), others.get(i)))
          .toList();
    }
    return trees;
  }

  private List<List<UdWord>> dependencies(List<Sheet> group, Heads heads) {
    DependencyReader reader = scratch.get().dependencyReader(heads);
    List<Encoding> encodings = encode(group, heads);
    List<List<UdWord>> trees = new ArrayList<>(group.size());
    for (Sheet sheet : group) {
      trees.add(reader.read(sheet.sentence(), encodings.get(trees.size()), sheet.posTags()));
    }
    return trees;
  }

  /** Heads that have learned no features take those of others, where the two agree on the tag. */
  private static List<UdWord> withFeatures(List<UdWord> tree, List<UdWord> other) {
    UdWord[] words = new UdWord[tree.size()];
    Arrays.setAll(
        words,
        i -> {
          UdWord word = tree.get(i);
          UdWord lent = word.xpos().equals(other.get(i).xpos()) ? other.get(i) : word;
          return new UdWord(
              word.form(),
              lent.lemma(),
              word.upos(),
              word.xpos(),
              lent.features(),
              word.head(),
              word.relation());
        });
    return List.of(words);
  }

  /** Added heads find the types that they know, and the model's other heads the rest. */
  private List<List<Name>> names(List<Sheet> group) {
    Heads first = ModelParts.heads(model, Heads::findsNames);
    List<List<Name>> names = names(group, first);
    if (!model.has(ModelParts.ADDED_HEADS) || !first.equals(model.get(ModelParts.ADDED_HEADS))) {
      return names;
    }
    Heads usual = ModelParts.heads(model, heads -> heads.findsNames() && !heads.equals(first));
    List<List<Name>> others = names(group, usual);
    return IntStream.range(0, names.size())
        .mapToObj(i -> merge(names.get(i), others.get(i), first.classes().names()))
        .toList();
  }

  private List<List<Name>> names(List<Sheet> group, Heads heads) {
    return encode(group, heads).stream().map(scratch.get().nameReader(heads)::read).toList();
  }

  private static List<Name> merge(List<Name> names, List<Name> others, List<String> types) {
    BitSet taken = new BitSet();
    names.forEach(name -> taken.set(name.first(), name.end()));
    return Stream.concat(
            names.stream(),
            others.stream()
                .filter(name -> !types.contains(name.type()))
                .filter(name -> taken.get(name.first(), name.end()).isEmpty()))
        .sorted(Comparator.comparingInt(Name::first))
        .toList();
  }
}
