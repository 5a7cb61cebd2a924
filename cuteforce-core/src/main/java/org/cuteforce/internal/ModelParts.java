package org.cuteforce.internal;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cuteforce.chunk.internal.ChunkModel;
import org.cuteforce.encoder.internal.EncoderModel;
import org.cuteforce.entity.internal.CoreferenceModel;
import org.cuteforce.head.internal.Heads;
import org.cuteforce.legacy.OldArcs;
import org.cuteforce.legacy.UdModel;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.model.ModelException;
import org.cuteforce.model.internal.Lazy;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.ModelFile;
import org.cuteforce.model.internal.Part;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.model.internal.SharedPart;
import org.cuteforce.mrs.internal.compose.Algebra;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Network;
import org.cuteforce.network.internal.Pretrained;
import org.cuteforce.network.internal.Transformer;
import org.cuteforce.parse.internal.OracleModel;
import org.cuteforce.parse.internal.ParserModel;
import org.cuteforce.parse.internal.RevisionAtom;
import org.cuteforce.parse.internal.StateAtom;
import org.cuteforce.role.internal.RoleModel;
import org.cuteforce.tag.internal.PosModel;
import org.cuteforce.tag.internal.SpanAtom;
import org.cuteforce.tag.internal.WordAtom;
import org.jspecify.annotations.Nullable;

/** Every part that a model may have, and where those come from that a file lacks. */
public final class ModelParts {
  /** The name of the model that parses word by word. */
  static final String INCREMENTAL = "incremental";

  /** The names of the embedded models. The first is the default. */
  public static final List<String> NAMES = List.of("fast", "accurate", INCREMENTAL);

  /** The name of the model that the artifact {@code cuteforce-large} adds. */
  public static final String LARGE = "large";

  public static final Part<ParserModel> GRAMMAR =
      new Part<>("grammar", (in, model) -> ParserModel.read(in), ParserModel::write);
  public static final Part<Dictionary> DICTIONARY =
      new Part<>("dictionary", (in, model) -> Dictionary.read(in), Dictionary::write);
  public static final Part<PosModel> POS =
      new Part<>("pos", (in, model) -> PosModel.read(in), PosModel::write);
  public static final Part<LinearModel> ITEMS = linear("items", SpanAtom.class);
  public static final Part<LinearModel> SUPERTAGGER = linear("supertagger", WordAtom.class);

  /** Trained on single decisions, for parsing without a beam. A network takes its place. */
  public static final Part<OracleModel> ORACLE = oracle("oracle");

  /** The optimistic backtracker's model, for the scores of the oracle or the network. */
  public static final Part<LinearModel> RANKER = linear("ranker", RevisionAtom.class);

  /** Trained on whole derivations. A network adds its scores to these, in every search. */
  public static final Part<OracleModel> BEAM_ORACLE = oracle("beam oracle");

  public static final Part<Neural> NETWORK =
      new Part<>(
          "network",
          (in, model) -> Neural.of(Network.read(in, StateAtom.class), model, Kernels.best()),
          Neural::write);

  /**
   * Has a say in the supertags and the transitions. No file has it: see {@link #withSecondNetwork}.
   */
  public static final Part<Neural> SECOND_NETWORK =
      new Part<>("second network", NETWORK.reader(), NETWORK.writer());

  public static final Part<ChunkModel> CHUNKER =
      new Part<>("chunker", (in, model) -> ChunkModel.read(in), ChunkModel::write);

  public static final Part<Algebra> SEMANTICS =
      new Part<>("semantics", (in, model) -> Algebra.read(in), Algebra::write);

  /** Linear dependencies, which a user may have trained. They come before any heads. */
  public static final Part<UdModel> UD =
      new Part<>("ud", (in, model) -> UdModel.read(in), UdModel::write);

  public static final Part<RoleModel> ROLES =
      new Part<>("roles", (in, model) -> RoleModel.read(in), RoleModel::write);

  public static final Part<CoreferenceModel> COREFERENCE =
      new Part<>("coreference", (in, model) -> CoreferenceModel.read(in), CoreferenceModel::write);

  /** The pretrained encoder whose vectors the networks read. */
  public static final Part<Transformer> TRANSFORMER =
      new Part<>("transformer", (in, model) -> Transformer.read(in), Transformer::write);

  /** The heads for tags, dependencies and names that lie in the parser's network. */
  public static final Part<Heads> SHARED_HEADS =
      new Part<>(
          "shared heads",
          (in, model) -> Heads.read(in, model.get(NETWORK).network(), model.get(NETWORK).encoder()),
          Heads::writeClasses);

  /** Such heads on an encoder of their own. */
  public static final Part<Heads> OWN_HEADS = apart("heads");

  /** Heads that a user has trained, which come before the model's others. */
  public static final Part<Heads> ADDED_HEADS = apart("added heads");

  private static final Part<Heads> OLD_HEADS =
      new Part<>(
          "arcs",
          (in, model) -> OldArcs.read(in, model.get(DICTIONARY), supertags(model)),
          OWN_HEADS.writer());

  /** The heads that give the parser its tags: one of the kinds above. No file has this name. */
  public static final Part<Heads> HEADS = apart("main heads");

  /**
   * The default model's heads, for the tasks that a model has not learned. Nor has a file these.
   */
  private static final Part<Heads> SPARE_HEADS = apart("spare heads");

  /** These are trained together, so a file has all of them or none. */
  private static final List<Part<?>> PARSER = List.of(GRAMMAR, DICTIONARY, ITEMS, RANKER);

  /** A parser without a network has these too. */
  private static final List<Part<?>> LINEAR = List.of(POS, SUPERTAGGER, BEAM_ORACLE, ORACLE);

  private static final List<Part<?>> NEURAL =
      List.of(NETWORK, TRANSFORMER, SHARED_HEADS, OWN_HEADS, OLD_HEADS, ADDED_HEADS);

  /** Each of these goes with any parser, and has an embedded model of its own name. */
  private static final List<Part<?>> APART = List.of(CHUNKER, SEMANTICS, ROLES, COREFERENCE);

  private ModelParts() {}

  private static <A extends Enum<A>> Part<LinearModel> linear(String name, Class<A> atoms) {
    return new Part<>(name, (in, model) -> LinearModel.read(in, atoms), LinearModel::write);
  }

  private static Part<Heads> apart(String name) {
    return new Part<>(
        name,
        (in, model) -> {
          Network network = Network.read(in, StateAtom.class);
          return Heads.read(
              in,
              network,
              new EncoderModel(network, model.get(DICTIONARY), supertags(model), Kernels.best()));
        },
        (heads, out) -> {
          heads.network().write(out);
          heads.writeClasses(out);
        });
  }

  private static Supertags supertags(Parts model) {
    return model.get(GRAMMAR).grammar().supertags();
  }

  private static Part<OracleModel> oracle(String name) {
    return new Part<>(name, (in, model) -> OracleModel.read(in), OracleModel::write);
  }

  /** Returns whether a name is that of an embedded model, or of the large one. */
  public static boolean isName(String name) {
    return NAMES.contains(name) || name.equals(LARGE);
  }

  /** Returns the whole model that has a name. */
  public static Parts named(String name) throws IOException {
    if (!isName(name)) {
      throw new IllegalArgumentException(
          "unknown model '" + name + "'; choose from " + NAMES + ", or " + LARGE);
    }
    return of(open(name));
  }

  /** Returns the whole model for a file that was trained. */
  public static Parts load(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new ModelException(file.toString(), "a folder, not a model");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return of(ModelFile.read(in, file.toString()));
    }
  }

  /** Opens a model's pretrained encoder, if it has one, from a folder or else from the cache. */
  public static void openEncoder(Parts model, @Nullable Path folder) throws IOException {
    if (model.has(TRANSFORMER)) {
      model.get(TRANSFORMER).open(folder);
    }
  }

  /** Returns the parts of a file, and for the others those of the embedded models. */
  public static Parts of(ModelFile file) throws IOException {
    Parts parts = own(file);
    boolean hasParser = file.names().isEmpty();
    for (String name : file.names()) {
      hasParser |=
          !name.equals(UD.name()) && APART.stream().noneMatch(part -> part.name().equals(name));
    }
    if (hasParser) {
      requireWhole(parts, file);
    } else {
      Parts fast = own(open("fast"));
      for (Part<?> part : Stream.of(PARSER, LINEAR, NEURAL).flatMap(List::stream).toList()) {
        parts = fast.has(part) ? parts.orFrom(() -> fast, part) : parts;
      }
    }
    for (Part<?> part : APART) {
      parts = parts.orFrom(embedded(part.name()), part);
    }
    parts = withHeads(parts);
    return parts.has(TRANSFORMER) ? withSecondNetwork(parts, file) : parts;
  }

  /** Names the heads that give the parser its tags, and adds the default model's. */
  public static Parts withHeads(Parts parts) {
    Supplier<Parts> fast = embedded(NAMES.get(0));
    Parts all = parts.withLazy(SPARE_HEADS, () -> fast.get().get(SHARED_HEADS));
    return Stream.of(OWN_HEADS, OLD_HEADS, SHARED_HEADS)
        .filter(parts::has)
        .findFirst()
        .map(main -> all.withLazy(HEADS, () -> parts.get(main)))
        .orElse(all);
  }

  /** Returns a file's own parts with other heads, on an encoder of their own. */
  public static Parts replaceHeads(Parts parts, Heads heads) {
    return parts.without(OLD_HEADS).with(OWN_HEADS, heads);
  }

  /** Returns the first of a model's heads that are fit for a task. */
  static Heads heads(Parts model, Predicate<Heads> isFit) {
    for (Part<Heads> part : List.of(ADDED_HEADS, HEADS)) {
      if (model.has(part) && isFit.test(model.get(part))) {
        return model.get(part);
      }
    }
    return model.get(SPARE_HEADS);
  }

  /** Returns whether the parser reads the same vectors as the {@link #HEADS}. */
  static boolean sharesEncoder(Parts model) {
    return model.has(SHARED_HEADS) && !model.has(OWN_HEADS);
  }

  /** Returns whether a model's encoder, if it has one, costs little beside its search. */
  public static boolean isLight(Parts model) {
    return !model.has(NETWORK) || model.get(NETWORK).encoder().isLight();
  }

  /**
   * The embedded large model also asks the accurate one's network, which has learned from far more
   * sentences. That takes the same grammar and dictionary, as their shared parts prove.
   */
  private static Parts withSecondNetwork(Parts parts, ModelFile file) throws IOException {
    ModelFile accurate = open("accurate");
    long shared =
        file.shared().stream()
            .filter(accurate.shared()::contains)
            .filter(part -> List.of(GRAMMAR.name(), DICTIONARY.name()).contains(part.name()))
            .count();
    return shared == 2 ? parts.with(SECOND_NETWORK, own(accurate).get(NETWORK)) : parts;
  }

  private static void requireWhole(Parts parts, ModelFile file) throws ModelException {
    List<Part<?>> needed = new ArrayList<>(PARSER);
    needed.addAll(parts.has(NETWORK) ? List.of() : LINEAR);
    needed.addAll(parts.has(SHARED_HEADS) ? List.of(NETWORK) : List.of(POS));
    needed.addAll(parts.has(OLD_HEADS) ? List.of(TRANSFORMER) : List.of());
    for (Part<?> part : needed) {
      if (!parts.has(part)) {
        throw new ModelException(file.location(), "the model has no section named " + part.name());
      }
    }
  }

  /** Returns whether a model decides on each word after only a few more. */
  static boolean isIncremental(Parts model) {
    return !model.has(NETWORK) || model.get(NETWORK).encoder().isIncremental();
  }

  /** Returns just the parts that a file has. */
  public static Parts own(ModelFile file) throws IOException {
    List<Part<?>> all = new ArrayList<>(PARSER);
    all.addAll(LINEAR);
    all.addAll(NEURAL);
    all.addAll(APART);
    all.add(UD);
    return Parts.of(file, all);
  }

  /** Returns the parts of an embedded model, whose file is opened on first use. */
  public static Supplier<Parts> embedded(String name) {
    return new Lazy<>(
        () -> {
          try {
            return own(open(name));
          } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
          }
        });
  }

  /** Returns where an embedded model is on the class path. */
  public static String resourceOf(String name) {
    return SharedPart.FOLDER + name + ".model";
  }

  /** Opens the file of an embedded model. */
  public static ModelFile open(String name) throws IOException {
    URL url = SharedPart.find(resourceOf(name));
    if (url == null && name.equals(LARGE)) {
      throw new FileNotFoundException(Pretrained.MISSING);
    } else if (url == null) {
      throw new FileNotFoundException(
          resourceOf(name)
              + " is not on the class path; add the artifact org.cuteforce:cuteforce-model");
    }
    try (InputStream in = url.openStream()) {
      return ModelFile.read(in, url.toString());
    }
  }

  /** Returns the types of name that a model finds. */
  public static List<String> nameTypes(Parts model) {
    return Stream.of(
            heads(model, Heads::findsNames).classes().names(),
            List.of("person", "organization", "location", "other"))
        .flatMap(List::stream)
        .map(type -> type.toLowerCase(Locale.ROOT))
        .distinct()
        .toList();
  }
}
