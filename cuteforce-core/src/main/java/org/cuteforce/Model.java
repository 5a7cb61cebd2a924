package org.cuteforce;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.cuteforce.derivation.Inventory;
import org.cuteforce.derivation.internal.RuleNames;
import org.cuteforce.internal.Components;
import org.cuteforce.model.ModelException;
import org.cuteforce.model.internal.ModelFile;
import org.cuteforce.parse.internal.Rules;
import org.cuteforce.tag.internal.Supertags;

/**
 * The trained taggers and parser. Immutable: load a model once, and share it between threads.
 *
 * <p>Loading throws a {@link ModelException} for a file that is damaged or too new.
 */
public final class Model implements Inventory {
  /** Where the artifact {@code cuteforce-model} puts the embedded model on the class path. */
  public static final String EMBEDDED = "org/cuteforce/models/fast.model";

  private final String record;
  private final Components components;

  private Model(String record, Components components) {
    this.record = record;
    this.components = components;
  }

  /** Loads the embedded model. */
  public static Model embedded() throws IOException {
    URL url = Model.class.getResource("/" + EMBEDDED);
    if (url == null) {
      throw new FileNotFoundException(
          EMBEDDED + " is not on the class path; add the artifact org.cuteforce:cuteforce-model");
    }
    try (InputStream in = url.openStream()) {
      return read(in, url.toString());
    }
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
    ModelFile file = ModelFile.read(in, location);
    try {
      return new Model(file.record(), Components.read(file));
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
}
