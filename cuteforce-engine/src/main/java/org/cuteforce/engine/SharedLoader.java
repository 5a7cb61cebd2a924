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
import org.cuteforce.grammar.Grammar;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.model.internal.ModelFile;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.model.internal.SharedPart;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.Strategy;

/** Loads each model and grammar once, for all callers and threads. Thread-safe. */
final class SharedLoader implements Loader {
  static final Loader INSTANCE = new SharedLoader();

  private static final String CLASSPATH = "classpath:";

  /** By resolved location, so that two names for one file share a model. */
  private final Map<String, Parts> models = new HashMap<>();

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
  public synchronized Parts model(String location) throws IOException {
    URL url = ModelParts.isName(location) ? null : findModel(location);
    String key = url == null ? location : url.toExternalForm();
    Parts model = models.get(key);
    if (model == null) {
      model = url == null ? ModelParts.named(location) : read(url);
      models.put(key, model);
    }
    return model;
  }

  private static Parts read(URL url) throws IOException {
    try (InputStream in = url.openStream()) {
      return ModelParts.of(ModelFile.read(in, url.toExternalForm()));
    }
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
    url = url == null ? SharedPart.find(name) : url;
    if (url == null) {
      throw new FileNotFoundException(name + " is not on the class path");
    }
    return url;
  }
}
