package org.cuteforce;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cuteforce.derivation.Inventory;
import org.cuteforce.derivation.internal.RuleNames;
import org.cuteforce.engine.Loader;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.model.ModelException;
import org.cuteforce.model.internal.ModelFile;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.parse.internal.Rules;
import org.jspecify.annotations.Nullable;

/**
 * The trained taggers, chunker and parser, as named parts. Thread-safe: load a model once, and
 * share it. The parts of an embedded model are read on first use.
 *
 * <p>A model file holds the taggers and the parser, or a chunker, or both. What it lacks comes from
 * the fast model.
 *
 * <p>Loading throws a {@link ModelException} for a file that is damaged or too new.
 */
public final class Model implements Inventory {

  /** The names of the embedded models. The first is the default. */
  public static final List<String> NAMES = ModelParts.NAMES;

  /**
   * The name of the model with a pretrained encoder, which the artifact {@code cuteforce-large}
   * adds to the embedded ones. The encoder is downloaded when it is first needed.
   */
  public static final String LARGE = ModelParts.LARGE;

  private final Parts parts;

  Model(Parts parts) {
    this.parts = parts;
  }

  /** Loads the fast model, which is the default. */
  public static Model embedded() throws IOException {
    return embedded(NAMES.get(0));
  }

  /**
   * Loads an embedded model. Each is fastest in a JVM that was started with {@code --add-modules
   * jdk.incubator.vector}, and gives the same results in any other.
   *
   * @param name one of {@link #NAMES}, or {@link #LARGE}
   */
  public static Model embedded(String name) throws IOException {
    return new Model(ModelParts.named(name));
  }

  /**
   * Returns where the artifact {@code cuteforce-model} puts an embedded model on the class path.
   *
   * @param name one of {@link #NAMES}, or {@link #LARGE}
   */
  public static String resourceOf(String name) {
    return ModelParts.resourceOf(name);
  }

  /** Loads a model that {@code cuteforce train} wrote. */
  public static Model load(Path file) throws IOException {
    return new Model(ModelParts.load(file));
  }

  /** Loads a model by its name, or from a location that a loader knows. */
  public static Model load(String location, Loader loader) throws IOException {
    return new Model(loader.model(location));
  }

  /** Reads a model from a stream, which stays open; {@code location} names it in errors. */
  public static Model read(InputStream in, String location) throws IOException {
    return new Model(ModelParts.of(ModelFile.read(in, location)));
  }

  /**
   * Opens the model's pretrained encoder, if it has one that is not yet open. Without this call,
   * the encoder comes from the cache on first use.
   *
   * @param folder holds the encoder's files; null for the cache, to which they are downloaded
   * @throws IOException if they cannot be had, or are not the ones that the model was trained with
   */
  public void openEncoder(@Nullable Path folder) throws IOException {
    ModelParts.openEncoder(parts, folder);
  }

  /** Returns the data and the settings that the model was trained with, one a line. */
  public String record() {
    return parts.record();
  }

  /** Returns whether {@link CuteForce#incremental} takes the model, as it does any light one. */
  public boolean isIncremental() {
    return ModelParts.isLight(parts);
  }

  @Override
  public Optional<String> typeOf(String entry) {
    Supertags supertags = parts.get(ModelParts.GRAMMAR).grammar().supertags();
    int index = supertags.findEntry(entry);
    return index < 0 ? Optional.empty() : Optional.of(supertags.entryType(index));
  }

  @Override
  public int headOf(String rule) {
    Rules rules = parts.get(ModelParts.GRAMMAR).grammar().rules();
    int index = rules.find(rule);
    return index < 0 ? RuleNames.guessHead(rule) : rules.has(index, Rules.HEAD_RIGHT) ? 1 : 0;
  }

  /** Returns the trained parts, for a learner or a debugger. They are not part of the API. */
  public Parts parts() {
    return parts;
  }
}
