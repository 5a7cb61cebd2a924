package org.cuteforce.uima;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.uima.resource.ResourceInitializationException;
import org.cuteforce.Model;
import org.cuteforce.grammar.Grammar;
import org.jspecify.annotations.Nullable;

/** Loads each model and grammar once, for all annotators and threads. Thread-safe. */
final class Models {
  private static final String CLASSPATH = "classpath:";

  /** By resolved location, so that two names for one file share a model. */
  private static final Map<String, Model> LOADED = new HashMap<>();

  private static final Map<Path, Grammar> GRAMMARS = new HashMap<>();

  private Models() {}

  /** Returns the grammar whose sources are at a path. */
  static synchronized Grammar grammarAt(String location, Consumer<String> warnings)
      throws IOException {
    if (location.startsWith(CLASSPATH)) {
      throw new IOException(location + ": a grammar is read from a folder, not the class path");
    }
    Path folder = Locations.path(location).toAbsolutePath().normalize();
    Grammar grammar = GRAMMARS.get(folder);
    if (grammar == null) {
      grammar = Grammar.load(folder, Grammar.defaultCache(), warnings);
      GRAMMARS.put(folder, grammar);
    }
    return grammar;
  }

  /** Returns an embedded model by name, or the one at a path or a class path location. */
  static Model at(@Nullable String location) throws ResourceInitializationException {
    try {
      String name = location == null ? Model.NAMES.get(0) : location;
      return load(Model.NAMES.contains(name) ? resource(Model.resourceOf(name)) : resolve(name));
    } catch (IOException | IllegalArgumentException e) {
      throw new ResourceInitializationException(e);
    }
  }

  private static synchronized Model load(URL url) throws IOException {
    String key = url.toExternalForm();
    Model model = LOADED.get(key);
    if (model == null) {
      try (InputStream in = url.openStream()) {
        model = Model.read(in, key);
      }
      LOADED.put(key, model);
    }
    return model;
  }

  private static URL resolve(String location) throws IOException {
    if (location.startsWith(CLASSPATH)) {
      return resource(location.substring(CLASSPATH.length()).replaceFirst("^/", ""));
    }
    Path file = Locations.path(location);
    if (!Files.isRegularFile(file)) {
      throw new FileNotFoundException(location + ": no such model file");
    }
    return file.toRealPath().toUri().toURL();
  }

  private static URL resource(String name) throws FileNotFoundException {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    URL url = context == null ? null : context.getResource(name);
    if (url == null) {
      url = Models.class.getResource("/" + name);
    }
    if (url == null) {

      throw new FileNotFoundException(name + " is not on the class path");
    }
    return url;
  }
}
