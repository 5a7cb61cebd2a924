package org.cuteforce.engine;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.cuteforce.Model;
import org.cuteforce.grammar.Grammar;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.Strategy;

/** Loads each model and grammar once, for all callers and threads. Thread-safe. */
final class SharedLoader implements Loader {
  static final Loader INSTANCE = new SharedLoader();

  private static final String CLASSPATH = "classpath:";

  /** By resolved location, so that two names for one file share a model. */
  private final Map<String, Model> models = new HashMap<>();

  private final Map<Path, Grammar> grammars = new HashMap<>();

  private SharedLoader() {}

  @Override
  public Path path(String location) throws IOException {
    if (location.startsWith("file:/")) {
      return Path.of(URI.create(location.replace(" ", "%20")));
    }
    if (location.contains("://")) {
      throw new IOException(location + ": not a local file, and nothing is downloaded");
    }
    return Path.of(location.replaceFirst("^file:", ""));
  }

  @Override
  public synchronized Model model(String location) throws IOException {
    if (location.equals(Model.LARGE)
        && Model.class.getResource("/" + Model.resourceOf(location)) == null) {
      return Model.embedded(location); // It says which artifact is missing.
    }
    URL url = findModel(Model.isName(location) ? CLASSPATH + Model.resourceOf(location) : location);
    String key = url.toExternalForm();
    Model model = models.get(key);
    if (model == null) {
      try (InputStream in = url.openStream()) {
        model = Model.read(in, key);
      }
      models.put(key, model);
    }
    return model;
  }

  private URL findModel(String location) throws IOException {
    if (location.startsWith(CLASSPATH)) {
      return resource(location);
    }
    Path file = path(location);
    if (!Files.isRegularFile(file)) {
      throw new FileNotFoundException(location + ": no such model file");
    }
    return file.toRealPath().toUri().toURL();
  }

  @Override
  public synchronized Grammar grammar(String location, Consumer<String> warnings)
      throws IOException {
    if (location.startsWith(CLASSPATH)) {
      throw new IOException(location + ": a grammar is read from a folder, not the class path");
    }
    Path folder = path(location).toAbsolutePath().normalize();
    Grammar grammar = grammars.get(folder);
    if (grammar == null) {
      grammar = Grammar.load(folder, Grammar.defaultCache(), warnings);
      grammars.put(folder, grammar);
    }
    return grammar;
  }

  @Override
  public OverlayGrammar networks(OverlayGrammar below, String location) throws IOException {
    try (InputStream in = open(location)) {
      return below.with(in, location);
    }
  }

  @Override
  public Strategy strategy(String location) throws IOException {
    if (!location.matches("(classpath|file):.*")) {
      return Strategy.of(location);
    }
    try (InputStream in = open(location)) {
      return Strategy.read(in, location);
    }
  }

  private InputStream open(String location) throws IOException {
    return location.startsWith(CLASSPATH)
        ? resource(location).openStream()
        : Files.newInputStream(path(location));
  }

  private static URL resource(String location) throws FileNotFoundException {
    String name = location.substring(CLASSPATH.length()).replaceFirst("^/", "");
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    URL url = context == null ? null : context.getResource(name);
    url = url == null ? SharedLoader.class.getResource("/" + name) : url;
    if (url == null) {
      throw new FileNotFoundException(name + " is not on the class path");
    }
    return url;
  }
}
