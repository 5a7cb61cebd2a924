package org.cuteforce;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cuteforce.chunk.Chunker;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.engine.Documents;
import org.cuteforce.engine.Engine;
import org.cuteforce.engine.FrontEnd;
import org.cuteforce.engine.ParserKind;
import org.cuteforce.engine.Run;
import org.cuteforce.engine.Sentences;
import org.cuteforce.engine.Settings;
import org.cuteforce.engine.SettingsException;
import org.cuteforce.find.PatternException;
import org.cuteforce.find.internal.ClauseReader;
import org.cuteforce.find.internal.MrsShape;
import org.cuteforce.internal.CoreStages;
import org.cuteforce.internal.IncrementalPipeline;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.io.internal.file.UserFiles;
import org.cuteforce.layer.Layer;
import org.cuteforce.layer.Place;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.OverlayOptions;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.parse.IncrementalParser;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;

/**
 * The parser: it takes texts, and gives {@link Document}s. Thread-safe, so load one and share it.
 *
 * <pre>{@code
 * CuteForce parser = CuteForce.load();
 * for (Analysis sentence : parser.parse("Acme bought the mill. It did not sell the land.")) {
 *   System.out.println(sentence.facts());
 * }
 * }</pre>
 *
 * <p>The layers that a call names are worked out for many sentences at once, which is fastest. If
 * it names none, that is the tree. Any other layer is worked out when it is first read.
 */
public final class CuteForce extends Engine {
  private CuteForce(Settings settings, FrontEnd front) throws IOException {
    super(settings, front);
  }

  private CuteForce(CoreStages stages) throws IOException {
    super(
        Settings.defaults().with(Settings.THREADS, stages.options().threads()),
        FrontEnd.logger(),
        stages);
  }

  /** Loads the default model, with the default settings. */
  public static CuteForce load() throws IOException {
    return load(Settings.defaults());
  }

  /**
   * Loads what some settings name. Warnings go to the JDK's logger.
   *
   * @throws SettingsException if they contradict each other, before anything is loaded
   */
  public static CuteForce load(Settings settings) throws IOException {
    return load(settings, FrontEnd.logger());
  }

  /**
   * Like {@link #load(Settings)}, for a caller who takes the warnings or has a notation of its own.
   */
  public static CuteForce load(Settings settings, FrontEnd front) throws IOException {
    return new CuteForce(settings, front);
  }

  /** Returns a parser over a model that is loaded. This is cheap, so one can serve many options. */
  public static CuteForce of(Model model, ParserOptions options) {
    try {
      return new CuteForce(new CoreStages(model.parts(), options));
    } catch (IOException e) {
      throw new AssertionError("the default settings name no file", e);
    }
  }

  /** Returns the model. */
  public Model model() {
    return new Model(core().parts());
  }

  /** Returns the chunker, which takes the tags of any tagger. */
  public Chunker chunker() {
    return core().chunker();
  }

  /** Returns how the HPSG parser searches. */
  public ParserOptions options() {
    return core().options();
  }

  /**
   * Returns a text as a document whose sentences are found, and not yet parsed.
   *
   * @throws UncheckedIOException if it is markup that is malformed, or past a limit
   */
  public Document read(String text) {
    return read(Place.UNNAMED, text);
  }

  /** Like {@link #read(String)}, with a name. An extension such as {@code .html} tells its kind. */
  public Document read(String name, String text) {
    String called = name.equals(Place.UNNAMED) ? "the text" : name;
    return collect(
        name, add -> input().read(new StringReader(text), called, name, warnings(called), add));
  }

  /**
   * Like {@link #read(String)}, for a file of any kind that the command reads.
   *
   * @throws UncheckedIOException if it cannot be read; the message has its name and the cause
   */
  public Document read(Path file) {
    return collect(file.toString(), sentencesOf(file));
  }

  private Sentences sentencesOf(Path file) {
    return add -> read(file, add::accept);
  }

  void read(Path file, Documents out) throws IOException {
    String name = file.toString();
    try (InputStream in = UserFiles.open(file);
        Reader text = input().open(in, name, Files.isRegularFile(file), front()::warn)) {
      input().read(text, name, name, warnings(name), warnings(name), out);
    }
  }

  /**
   * Reads a pattern, such as {@code ?buyer bought|acquired ?thing}: an English clause with
   * placeholders, whose meaning is then looked for.
   *
   * @throws PatternException if it cannot be understood
   */
  public Query query(String pattern) {
    List<String> types = pattern.contains(":") ? ModelParts.nameTypes(core().parts()) : List.of();
    return new Query(this, ClauseReader.read(pattern, pipeline(), types), null, false);
  }

  /** Like {@link #query}, for predications such as {@code [ _buy_v_* ARG1: ?buyer ]}. */
  public Query mrsQuery(String predications) {
    return new Query(this, List.of(MrsShape.read(predications)), null, false);
  }

  private Consumer<String> warnings(String name) {
    return message -> front().warn(name + ": " + message);
  }

  private Document collect(String name, Sentences sentences) {
    List<Sheet> sheets = new ArrayList<>();
    try {
      sentences.forEach(sheets::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    return new Document(name, sheets, pipeline(), List.of());
  }

  /** Splits a text into sentences and parses each, on the caller's thread. */
  public Document parse(String text, Layer<?>... wanted) {
    return parse(read(text), wanted);
  }

  /** Parses a document that was {@linkplain #read(Path) read}, on the caller's thread. */
  public Document parse(Document document, Layer<?>... wanted) {
    return new Document(document.name(), document.sheets, pipeline(), orTheTree(wanted));
  }

  /**
   * Parses documents on all threads, and gives them in order. It reads a bounded way ahead, so the
   * stream may be of any length.
   *
   * <pre>{@code
   * parser.parse(files.map(parser::read), Layers.FACTS).forEach(document -> use(document.facts()));
   * }</pre>
   */
  public Stream<Document> parse(Stream<Document> documents, Layer<?>... wanted) {
    return DocumentStream.of(this, documents, orTheTree(wanted));
  }

  /** Parses one sentence, from a {@code SentenceReader} or the {@code Tokenizer}. */
  public Analysis parse(Sentence sentence) {
    return parseAll(List.of(sentence)).get(0);
  }

  /**
   * Returns up to {@code count} distinct analyses of one sentence, by falling score. The first is
   * that of {@link #parse(Sentence)}. Only a beam finds more than one, and fragments come alone.
   * With a grammar, a count of 0 gives all readings.
   */
  public List<Analysis> parse(Sentence sentence, int count) {
    return core()
        .pipeline(count == 0 ? ParserOptions.ALL : count, false, front()::warn)
        .run(Sheet.of(sentence), Layers.DERIVATIONS)
        .readings();
  }

  /** Parses sentences that are split and tokenized already, as one document. */
  public Document parseAll(List<Sentence> sentences, Layer<?>... wanted) {
    return new Document(Place.UNNAMED, Sheet.ofEach(sentences), pipeline(), orTheTree(wanted));
  }

  /**
   * Parses a file of any size on all threads, and hands each sentence to the caller's, in order.
   * Name every layer that looks across sentences, since the earlier ones are not kept.
   */
  public void forEach(
      Path file, Collection<? extends Layer<?>> wanted, Consumer<? super Analysis> action)
      throws IOException {
    try (Run<Sheet> run = run(wanted, action)) {
      run.addAll(sentencesOf(file));
    }
  }

  private List<Layer<?>> orTheTree(Layer<?>[] wanted) {
    if (wanted.length > 0) {
      return List.of(wanted);
    }
    return List.of(
        settings().get(Settings.PARSER) == ParserKind.OVERLAY
            ? Layers.OVERLAY_TREES
            : Layers.DERIVATIONS);
  }

  /**
   * Returns the meaning of any analysis that has a word: the one that it has, or a predicted one.
   */
  public Mrs semantics(Analysis analysis) {
    return analysis.mrs().orElseGet(() -> core().compose(analysis));
  }

  /**
   * Returns a new parser that takes a sentence word by word. Until a sentence ends, the model
   * {@code incremental} stands in for one that reads whole sentences.
   *
   * @throws SettingsException unless the model {@linkplain Model#isIncremental is incremental}
   */
  public IncrementalParser incremental() {
    if (!model().isIncremental()) {
      throw new SettingsException(
          "this model cannot parse word by word; the models fast and incremental can");
    }
    try {
      return new IncrementalPipeline(core());
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /**
   * Returns an overlay parser over this model's taggers, with networks and options of the caller's.
   */
  public OverlayParser overlay(OverlayGrammar grammar, OverlayOptions options) {
    return OverlayParser.of(core().parts(), grammar, options);
  }
}
