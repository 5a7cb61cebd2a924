package org.cuteforce.compare;

import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceLink;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.metadata.MetaDataObject;
import org.apache.uima.util.CasCreationUtils;
import org.cuteforce.compare.Corpus.Gold;
import org.cuteforce.compare.Corpus.Item;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXParseException;

/** Runs parsers one after the other on one CAS, each in its own view. Used from one thread. */
public final class Arena implements AutoCloseable {
  private static final int WARM_UP_SENTENCES = 200;

  private record Entrant(Contender contender, String view, AnalysisEngine engine) {}

  private final ClassLoader before = Thread.currentThread().getContextClassLoader();
  private final URLClassLoader loader;
  private final ResourceManager resources = UIMAFramework.newDefaultResourceManager();
  private final List<Entrant> entrants = new ArrayList<>();
  private final Set<String> viewNames =
      new HashSet<>(Set.of(Contender.GOLD, CAS.NAME_DEFAULT_SOFA));

  /** Until it is closed, this thread finds classes and models on the class path too. */
  public Arena(ClassPath classPath) {
    loader = classPath.open();
    resources.setExtensionClassLoader(loader, true);
    Thread.currentThread().setContextClassLoader(loader);
  }

  /**
   * Loads a parser.
   *
   * @throws SettingException if it refuses its settings
   */
  public void enter(Contender contender) throws IOException {
    String stem = contender.name().replaceAll("[^A-Za-z0-9_-]+", "_");
    String view = stem;
    for (int i = 2; !viewNames.add(view); i++) {
      view = stem + "_" + i;
    }
    try {
      AnalysisEngine engine =
          UIMAFramework.produceAnalysisEngine(
              Descriptions.of(contender, view, resources), resources, null);
      entrants.add(new Entrant(contender, view, engine));
    } catch (UIMAException | LinkageError e) {
      if (!contender.settings().isEmpty() && cause(e) instanceof IllegalArgumentException bad) {
        throw new SettingException(contender, explain(bad));
      }
      throw new IOException(contender.name() + " cannot be loaded: " + explain(e), e);
    }
  }

  /**
   * Parses a corpus with every parser.
   *
   * @param warmUp how long each parser first works on the opening sentences, in another CAS
   * @param xmi where to save the CAS, if anywhere
   * @param progress is told each parser's name as it starts
   */
  public Comparison run(
      Corpus corpus, Duration warmUp, @Nullable Path xmi, Consumer<String> progress)
      throws IOException {
    List<Item> items = corpus.items();
    Views views = new Views(items);
    try {
      CAS cas = newCas();
      CAS scratch = newCas();
      views.segmented(cas, CAS.NAME_DEFAULT_SOFA);
      List<Run> runs = new ArrayList<>();
      for (Entrant entrant : entrants) {
        progress.accept(entrant.contender.name());
        warmUp(entrant, scratch, items, warmUp);
        runs.add(run(entrant, cas, views, items));
      }
      List<@Nullable Parse> gold = gold(cas, views, items);
      if (xmi != null) {
        SavedViews.write(cas, xmi);
      }
      return new Comparison(items, runs, gold);
    } catch (UIMAException e) {
      throw new IOException("the parsers cannot share a CAS: " + explain(e), e);
    }
  }

  private CAS newCas() throws UIMAException {
    List<MetaDataObject> parts = new ArrayList<>();
    parts.add(TypeSystemDescriptionFactory.createTypeSystemDescription());
    entrants.forEach(entrant -> parts.add(entrant.engine.getAnalysisEngineMetaData()));
    return CasCreationUtils.createCas(parts, null, resources);
  }

  private static void warmUp(Entrant entrant, CAS scratch, List<Item> items, Duration time)
      throws IOException, UIMAException {
    long start = System.nanoTime();
    // Few at first, since one parser takes as long for ten sentences as another for thousands.
    for (int count = 8; System.nanoTime() - start < time.toNanos(); ) {
      Views opening = new Views(items.subList(0, Math.min(count, items.size())));
      opening.segmented(scratch, entrant.view);
      process(entrant, scratch);
      scratch.reset();
      count = Math.min(2 * count, WARM_UP_SENTENCES);
    }
  }

  private static Run run(Entrant entrant, CAS cas, Views views, List<Item> items)
      throws IOException, UIMAException {
    JCas view = views.segmented(cas, entrant.view);
    int[] offsets = offsets(view);
    System.gc(); // so that no parser pays for the garbage of the one before
    long start = System.nanoTime();
    process(entrant, cas);
    double seconds = (System.nanoTime() - start) / 1e9;
    String name = entrant.contender.name();
    if (!Arrays.equals(offsets, offsets(view))) {
      throw new IOException(
          name + " changed the tokens; leave the segmenter out of its descriptor");
    } else if (!entrant.contender.findsEntities()
        && view.select(NamedEntity.class).isEmpty()
        && view.select(CoreferenceLink.class).isEmpty()
        && view.select(Constituent.class).isEmpty()
        && view.select(Dependency.class).isEmpty()) {
      throw new IOException(name + " wrote neither constituents nor dependencies");
    }
    Map<CoreferenceLink, Integer> chains = ViewReader.chains(view);
    List<Parse> parses =
        IntStream.range(0, items.size())
            .mapToObj(i -> ViewReader.read(view, views.begin(i), items.get(i).sentence(), chains))
            .toList();
    return new Run(name, entrant.view, seconds, parses);
  }

  private static int[] offsets(JCas view) {
    return view.select(Token.class).asList().stream()
        .flatMapToInt(token -> IntStream.of(token.getBegin(), token.getEnd()))
        .toArray();
  }

  private static void process(Entrant entrant, CAS cas) throws IOException {
    try {
      entrant.engine.process(cas);
    } catch (UIMAException | LinkageError | StackOverflowError e) {
      throw new IOException(entrant.contender.name() + " failed: " + explain(e), e);
    }
  }

  private static List<@Nullable Parse> gold(CAS cas, Views views, List<Item> items)
      throws UIMAException {
    List<@Nullable Parse> parses = new ArrayList<>();
    JCas view = null;
    for (Item item : items) {
      Gold gold = item.gold();
      if (!item.hasGold()) {
        parses.add(null);
      } else {
        view = view == null ? views.gold(cas) : view;
        Parse read = ViewReader.read(view, views.begin(parses.size()), item.sentence(), Map.of());
        parses.add(
            new Parse(
                read.words(),
                read.phrases(),
                gold == null ? null : gold.derivation(),
                item.names() == null ? null : Objects.requireNonNullElse(read.names(), Set.of()),
                item.links()));
      }
    }
    return parses;
  }

  /** Returns the first cause that is more than a wrapper of UIMA's. */
  private static Throwable cause(Throwable problem) {
    Throwable cause = problem;
    while (cause.getCause() != null
        && (cause.getClass().getName().startsWith("org.apache.uima.")
            || cause instanceof NoClassDefFoundError
            || cause.getMessage() == null)) {
      cause = cause.getCause();
    }
    return cause;
  }

  private static String explain(Throwable problem) {
    Throwable cause = cause(problem);
    if (cause instanceof ClassNotFoundException || cause instanceof NoClassDefFoundError) {
      return "the class " + cause.getMessage() + " is missing; name its jar with --classpath";
    } else if (cause instanceof FileSystemException file && file.getReason() == null) {
      return file.getFile() + " cannot be read";
    } else if (cause instanceof SAXParseException xml) {
      return "line " + xml.getLineNumber() + " of its descriptor: " + xml.getMessage();
    }
    return cause.getMessage() == null ? cause.toString() : cause.getMessage();
  }

  @Override
  public void close() throws IOException {
    entrants.forEach(entrant -> entrant.engine.destroy());
    Thread.currentThread().setContextClassLoader(before);
    loader.close();
  }
}
