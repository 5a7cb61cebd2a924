package org.cuteforce;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cuteforce.derivation.Inventory;
import org.cuteforce.derivation.internal.RuleNames;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.model.ModelException;
import org.cuteforce.model.internal.ModelFile;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.parse.internal.Rules;
import org.cuteforce.tag.internal.Supertags;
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
  public static final List<String> NAMES = List.of("fast", "accurate");

  /**
   * The name of the model with a pretrained encoder, which the artifact {@code cuteforce-large}
   * adds to the embedded ones. The encoder is downloaded when it is first needed.
   */
  public static final String LARGE = "large";

  private final String record;
  private final Parts parts;
  private final Supplier<Parts> fast = ModelParts.embedded(NAMES.get(0));

  private Model(ModelFile file) throws IOException {
    record = file.record();
    parts = ModelParts.of(file);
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
    return new Model(ModelParts.open(known(name)));
  }

  /**
   * Returns where the artifact {@code cuteforce-model} puts an embedded model on the class path.
   *
   * @param name one of {@link #NAMES}, or {@link #LARGE}
   */
  public static String resourceOf(String name) {
    return ModelParts.resourceOf(known(name));
  }

  /** Returns whether {@link #embedded(String)} knows a name. */
  public static boolean isName(String name) {
    return NAMES.contains(name) || name.equals(LARGE);
  }

  private static String known(String name) {
    if (!isName(name)) {
      throw new IllegalArgumentException(
          "unknown model '" + name + "'; choose from " + NAMES + ", or " + LARGE);
    }
    return name;
  }

  /** Loads a model that {@code cuteforce train} wrote. */
  public static Model load(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new ModelException(file.toString(), "a folder, not a model");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    }
  }

  /** Reads a model from a stream, which stays open; {@code location} names it in errors. */
  public static Model read(InputStream in, String location) throws IOException {
    return new Model(ModelFile.read(in, location));
  }

  /**
   * Opens the model's pretrained encoder, if it has one that is not yet open. Without this call,
   * the encoder comes from the cache on first use.
   *
   * @param folder holds the encoder's files; null for the cache, to which they are downloaded
   * @throws IOException if they cannot be had, or are not the ones that the model was trained with
   */
  public void openEncoder(@Nullable Path folder) throws IOException {
    if (parts.has(ModelParts.TRANSFORMER)) {
      parts.get(ModelParts.TRANSFORMER).open(folder);
    }
  }

  /** Returns the data and the settings that the model was trained with, one a line. */
  public String record() {
    return record;
  }

  /**
   * Returns whether the model can decide before a sentence has ended. One that reads whole
   * sentences cannot, so {@link CuteForce#incremental} uses the fast model in its place.
   */
  public boolean isIncremental() {
    return ModelParts.isIncremental(parts);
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

  Parts parts() {
    return parts;
  }

  /** Returns its own parts if it is incremental, and else those of the fast model. */
  Parts incrementalParts() {
    return isIncremental() ? parts : fast.get();
  }
}
