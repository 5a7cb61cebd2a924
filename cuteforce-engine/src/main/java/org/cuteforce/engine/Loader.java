package org.cuteforce.engine;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.cuteforce.grammar.Grammar;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.model.internal.ModelFile;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.Strategy;

/** Reads what a setting names. By default a location is a path, which is read each time. */
public interface Loader {
  /**
   * Returns the loader that keeps each model and grammar for all callers in this JVM. It also takes
   * {@code file:} and {@code classpath:} locations.
   */
  static Loader shared() {
    return SharedLoader.INSTANCE;
  }

  /** Returns the local file or folder at a location. */
  default Path path(String location) throws IOException {
    return Path.of(location);
  }

  /** Returns the bytes of a model's file, if they were sent along and need no local one. */
  default Optional<InputStream> sent(String location) throws IOException {
    return Optional.empty();
  }

  /** Returns a model by its name or its location. {@code Model.load} gives it to a program. */
  default Parts model(String location) throws IOException {
    if (ModelParts.isName(location)) {
      return ModelParts.named(location);
    }
    Optional<InputStream> sent = sent(location);
    return sent.isPresent()
        ? ModelParts.of(ModelFile.read(sent.get(), location))
        : ModelParts.load(path(location));
  }

  /** Returns the grammar whose sources are at a location. */
  default Grammar grammar(String location, Consumer<String> warnings) throws IOException {
    return Grammar.load(path(location), Grammar.defaultCache(), warnings);
  }

  /** Returns an overlay grammar with the networks at a location laid over it. */
  default OverlayGrammar networks(OverlayGrammar below, String location) throws IOException {
    return below.with(path(location));
  }

  /** Returns a built-in strategy by its name, or the strategy at a location. */
  default Strategy strategy(String location) throws IOException {
    return Strategy.of(location);
  }
}
