package org.cuteforce;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cuteforce.chunk.Chunker;
import org.cuteforce.chunk.internal.ChunkModel;
import org.cuteforce.derivation.Inventory;
import org.cuteforce.derivation.internal.RuleNames;
import org.cuteforce.internal.Components;
import org.cuteforce.internal.Scoring;
import org.cuteforce.model.ModelException;
import org.cuteforce.model.internal.ModelFile;
import org.cuteforce.parse.internal.Rules;
import org.cuteforce.tag.internal.Supertags;
import org.jspecify.annotations.Nullable;

/**
 * The trained taggers, chunker and parser. Immutable: load a model once, and share it between
 * threads.
 *
 * <p>A model file holds the taggers and the parser, or a chunker, or both. What it lacks comes from
 * the fast model.
 *
 * <p>Loading throws a {@link ModelException} for a file that is damaged or too new.
 */
public final class Model implements Inventory {
  private static final String FOLDER = "org/cuteforce/models/";

  /** The names of the embedded models. The first is the default. */
  public static final List<String> NAMES = List.of("fast", "accurate");

  private static final String EMBEDDED = resourceOf(NAMES.get(0));
  private static final String EMBEDDED_CHUNKER = FOLDER + "chunker.model";

  private final String record;
  private final Components components;

  /** Null until the embedded chunker is asked for, which the HPSG parser never does. */
  private volatile @Nullable Chunker chunker;

  private @Nullable Components incremental;

  /** Makes something of a model file whose checksum holds. */
  private interface Decoder<T> {
    T decode(ModelFile file) throws IOException;
  }

  private Model(String record, Components components, @Nullable Chunker chunker) {
    this.record = record;
    this.components = components;
    this.chunker = chunker;
  }

  /** Loads the fast model, which is the default. */
  public static Model embedded() throws IOException {
    return readResource(EMBEDDED, Model::decode);
  }

  /**
   * Loads an embedded model. The {@code accurate} one is fastest in a JVM that was started with
   * {@code --add-modules jdk.incubator.vector}, and gives the same results in any other.
   *
   * @param name one of {@link #NAMES}
   */
  public static Model embedded(String name) throws IOException {
    return readResource(resourceOf(name), Model::decode);
  }

  /**
   * Returns where the artifact {@code cuteforce-model} puts an embedded model on the class path.
   *
   * @param name one of {@link #NAMES}
   */
  public static String resourceOf(String name) {
    if (!NAMES.contains(name)) {
      throw new IllegalArgumentException("unknown model '" + name + "'; choose from " + NAMES);
    }
    return FOLDER + name + ".model";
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
    return read(in, location, Model::decode);
  }

  private static Model decode(ModelFile file) throws IOException {
    Set<String> sections = file.sectionNames();
    Components components =
        sections.equals(Set.of(ChunkModel.SECTION))
            ? readResource(EMBEDDED, Components::read)
            : Components.read(file);
    Chunker own = sections.contains(ChunkModel.SECTION) ? decodeChunker(file) : null;
    return new Model(file.record(), components, own);
  }

  private static Chunker decodeChunker(ModelFile file) throws ModelException {
    return ChunkModel.read(file.section(ChunkModel.SECTION));
  }

  private static <T> T readResource(String name, Decoder<T> decoder) throws IOException {
    URL url = Model.class.getResource("/" + name);
    if (url == null) {
      throw new FileNotFoundException(
          name + " is not on the class path; add the artifact org.cuteforce:cuteforce-model");
    }
    try (InputStream in = url.openStream()) {
      return read(in, url.toString(), decoder);
    }
  }

  private static <T> T read(InputStream in, String location, Decoder<T> decoder)
      throws IOException {
    ModelFile file = ModelFile.read(in, location);
    try {
      return decoder.decode(file);
    } catch (RuntimeException e) {
      // The checksum held, so the file is as it was written: by something else than this release.
      ModelException refusal = new ModelException(location, "this release cannot read the model");
      refusal.initCause(e);
      throw refusal;
    }
  }

  /** Returns the data and the settings that the model was trained with, one a line. */
  public String record() {
    return record;
  }

  /**
   * Returns whether the model can decide before a sentence has ended. One with a network cannot, so
   * {@link CuteForce#incremental} uses the fast model in its place.
   */
  public boolean isIncremental() {
    return components.scoring() instanceof Scoring.Linear;
  }

  @Override
  public Optional<String> typeOf(String entry) {
    Supertags supertags = components.grammar().supertags();
    int index = supertags.findEntry(entry);
    return index < 0 ? Optional.empty() : Optional.of(supertags.entryType(index));
  }

  @Override
  public int headOf(String rule) {
    Rules rules = components.grammar().rules();
    int index = rules.find(rule);
    return index < 0 ? RuleNames.guessHead(rule) : rules.has(index, Rules.HEAD_RIGHT) ? 1 : 0;
  }

  Components components() {
    return components;
  }

  /** Returns its own parts if it is incremental, and else those of the fast model. */
  synchronized Components incrementalComponents() {
    if (incremental == null) {
      try {
        incremental = isIncremental() ? components : readResource(EMBEDDED, Components::read);
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
    }
    return incremental;
  }

  /** Threads that race here may each load the embedded chunker, which is small and immutable. */
  Chunker chunker() {
    Chunker loaded = chunker;
    if (loaded == null) {
      try {
        loaded = readResource(EMBEDDED_CHUNKER, Model::decodeChunker);
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
      chunker = loaded;
    }
    return loaded;
  }
}
