package org.cuteforce.format;

import static org.cuteforce.format.Format.Trait.DRAWS;
import static org.cuteforce.format.Format.Trait.JOINS;
import static org.cuteforce.format.Format.Trait.KEEPS;
import static org.cuteforce.format.Format.Trait.MEANS;
import static org.cuteforce.format.Format.Trait.PARSES;
import static org.cuteforce.format.Format.Trait.RANKS;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.find.Match;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.syntax.OverlayTree;
import org.jspecify.annotations.Nullable;

/**
 * A way to write analyses, and the list of all such ways: what is defined here, every front end
 * has. Immutable and thread-safe.
 */
public final class Format {
  /** What a front end may need to know of a format. */
  public enum Trait {
    /** It shows what a parser found, so the parser's settings bear on it. */
    PARSES,
    /** It can show several analyses of a sentence. */
    RANKS,
    /** It shows the meaning, or what follows from that. */
    MEANS,
    /** It is a picture, which can show the meaning or the dependencies on request. */
    DRAWS,
    /** It joins a document's sentences into one whole, in which each stands once. */
    JOINS,
    /** It can show the cells that were kept of a table. */
    KEEPS
  }

  private static final String TEXT = "text/plain";
  private static final String JSON_LINES = "application/x-ndjson";
  private static final Map<String, Format> ALL = new LinkedHashMap<>();

  /** The sentence and its tree, drawn for a person to read. */
  public static final Format TREE =
      define("tree", TEXT, TreeNotations::tree, OverlayNotations::outline, PARSES, RANKS);

  /** One derivation a line, in the notation of [incr tsdb()]. */
  public static final Format UDF = define("udf", TEXT, TreeNotations::udf, null, PARSES, RANKS);

  /** UDF with head marks and lexical types. */
  public static final Format UDX = define("udx", TEXT, TreeNotations::udx, null, PARSES, RANKS);

  /** One bracketed tree a line, with the labels of the Penn Treebank. */
  public static final Format PENN =
      define("penn", TEXT, TreeNotations::penn, OverlayNotations::penn, PARSES, RANKS);

  /** Universal Dependencies in CoNLL-U. */
  public static final Format UD = define("ud", TEXT, UdWriter::notation, null, PARSES, KEEPS);

  /** The same as {@link #UD}, under the name of its file format. */
  public static final Format CONLLU =
      define("conllu", TEXT, UdWriter::notation, null, PARSES, KEEPS);

  /** CoNLL-U whose dependencies follow the derivation's heads, and are labelled by its rules. */
  public static final Format CONLLU_RULES =
      define("conllu-rules", TEXT, TreeNotations::rules, null, PARSES, RANKS);

  /** One JSON object a line, with the tokens, the tree and the meaning. */
  public static final Format JSON =
      define(
          "json",
          JSON_LINES,
          MeaningNotations::json,
          OverlayNotations::json,
          PARSES,
          RANKS,
          MEANS,
          KEEPS);

  /** One MRS a line, in SimpleMRS; an empty line where there is none. */
  public static final Format MRS =
      define("mrs", TEXT, MeaningNotations::mrs, null, PARSES, RANKS, MEANS);

  /** One MRS a line, in DELPH-IN's JSON; an empty line where there is none. */
  public static final Format MRS_JSON =
      define("mrs-json", JSON_LINES, MeaningNotations::mrsJson, null, PARSES, RANKS, MEANS);

  /** One Elementary Dependency Structure a line; an empty line where there is no MRS. */
  public static final Format EDS =
      define("eds", TEXT, MeaningNotations::eds, null, PARSES, RANKS, MEANS);

  /** One Dependency MRS a line, in SimpleDMRS; an empty line where there is no MRS. */
  public static final Format DMRS =
      define("dmrs", TEXT, MeaningNotations::dmrs, null, PARSES, RANKS, MEANS);

  /** Who did what to whom: a row for each argument, under one header. */
  public static final Format FACTS = table("facts", style -> Tables.FACTS, PARSES, MEANS);

  /** A row for each statement, in the words of the text, under one header. */
  public static final Format TRIPLES = table("triples", Tables::triples, PARSES, MEANS);

  /** Who is who: a row for each mention, under one header. */
  public static final Format ENTITIES = table("entities", style -> Tables.ENTITIES, PARSES);

  // Its usual layers name tables, so it stands after them.
  /**
   * One JSON object a line for each document, with the {@linkplain Style#layers layers} that were
   * asked for. A sentence by itself is the line that its document's list would hold.
   */
  public static final Format DOCUMENT =
      define(
          "document",
          JSON_LINES,
          DocumentNotation::hpsg,
          DocumentNotation::overlay,
          PARSES,
          JOINS,
          RANKS,
          MEANS,
          KEEPS);

  /** One drawing a line, each a picture by itself. A {@link #document} stacks them in one. */
  public static final Format SVG =
      define(
          "svg",
          "image/svg+xml",
          Canvas.SVG::derivations,
          Canvas.SVG::overlay,
          PARSES,
          RANKS,
          DRAWS);

  /** A figure on one line, with the facts and the drawings. A {@link #document} is their page. */
  public static final Format HTML =
      define("html", "text/html", Page::notation, Canvas.HTML::overlay, PARSES, RANKS, DRAWS);

  /** A line for each token, with its tag and its chunk. */
  public static final Format CONLL2000 =
      define("conll2000", TEXT, TreeNotations::chunks, TreeNotations::chunks);

  private record Definition(
      String name,
      String mediaType,
      Function<Style, Notation> hpsg,
      @Nullable Function<Style, Notation> overlay,
      Set<Trait> traits,
      @Nullable Function<Style, Table<?>> table) {}

  private final Definition definition;
  private final Notation notation;

  private final @Nullable Table<?> table;

  private Format(Definition definition, Function<Style, Notation> maker, Style style) {
    this.definition = definition;
    notation = maker.apply(style);
    table = definition.table() == null ? null : definition.table().apply(style);
  }

  /** Lists a format, with its notation for each parser. The overlay parser may have none. */
  private static Format define(
      String name,
      String mediaType,
      Function<Style, Notation> hpsg,
      @Nullable Function<Style, Notation> overlay,
      Trait... traits) {
    return add(new Definition(name, mediaType, hpsg, overlay, Set.of(traits), null));
  }

  private static Format table(String name, Function<Style, Table<?>> table, Trait... traits) {
    return add(tabular(name, table, traits));
  }

  private static Definition tabular(String name, Function<Style, Table<?>> table, Trait... traits) {
    Function<Style, Table<?>> whole = style -> table.apply(style).keeping(style.kept());
    Set<Trait> all = EnumSet.of(KEEPS, traits);
    return new Definition(name, TEXT, whole.andThen(Table::notation), null, all, whole);
  }

  /**
   * Returns the table that {@code find} writes.
   *
   * @param placeholders the names of its own columns
   * @param layers whatever else must be worked out for each sentence
   */
  public static Format ofMatches(
      List<String> placeholders, Layer<List<Match>> matches, Style style, Layer<?>... layers) {
    Definition definition =
        tabular("matches", unused -> Tables.matches(placeholders, matches, layers), PARSES, MEANS);
    return new Format(definition, definition.hpsg(), style);
  }

  /** Returns a table as the format {@code document} would hold it, under the table's name. */
  public Format inDocument() {
    Notation rows = DocumentNotation.of(this);
    return new Format(DOCUMENT.definition, unused -> rows, Style.PLAIN);
  }

  private static Format add(Definition definition) {
    Format format = new Format(definition, definition.hpsg(), Style.PLAIN);
    ALL.put(definition.name(), format);
    return format;
  }

  /** Returns every format. */
  public static List<Format> all() {
    return List.copyOf(ALL.values());
  }

  /**
   * Returns the format with a name, such as {@code facts} or {@code mrs-json}.
   *
   * @throws IllegalArgumentException if there is none; the message lists the choices
   */
  public static Format named(String name) {
    return named(name, Style.PLAIN);
  }

  /** Like {@link #named(String)}, in a style. Not every format has one for the overlay parser. */
  public static Format named(String name, Style style) {
    boolean overlay = style.has(Style.Option.OVERLAY);
    StringJoiner choices = new StringJoiner(", ");
    for (Format format : ALL.values()) {
      Function<Style, Notation> maker =
          overlay ? format.definition.overlay() : format.definition.hpsg();
      if (maker != null && format.name().equals(name)) {
        return style.isPlain() ? format : new Format(format.definition, maker, style);
      } else if (maker != null) {
        choices.add(format.name());
      }
    }
    throw new IllegalArgumentException(
        "unknown format '%s'%s; choose from %s"
            .formatted(name, overlay ? " for the overlay parser" : "", choices));
  }

  /** Returns the value of {@code --format} that chooses it. */
  public String name() {
    return definition.name();
  }

  /** Returns the media type of its files, which are in UTF-8. */
  public String mediaType() {
    return definition.mediaType();
  }

  /** Returns its columns and rows as values, if it is a table. */
  public Optional<Table<?>> table() {
    return Optional.ofNullable(table);
  }

  /** Returns whether it has a trait. */
  public boolean has(Trait trait) {
    return definition.traits().contains(trait);
  }

  /**
   * Returns the layers that it reads. Many sentences get them sooner in advance than one by one.
   */
  public List<Layer<?>> layers() {
    return notation.layers();
  }

  /** Appends the complete output for one sentence, with its line ends, which are {@code \n}. */
  public void write(Analysis analysis, StringBuilder out) {
    notation.writer().accept(Sheet.of(analysis), out);
  }

  /**
   * Appends the output for a tree of the overlay parser.
   *
   * @throws IllegalArgumentException if this format has no notation for one
   */
  public void write(OverlayTree tree, StringBuilder out) {
    named(name(), Style.PLAIN.with(Style.Option.OVERLAY, true))
        .write(Sheet.of(tree.sentence()).with(Layers.OVERLAY_TREES, List.of(tree)), out);
  }

  /** Returns what {@link #write(Analysis, StringBuilder)} appends. */
  public String text(Analysis analysis) {
    StringBuilder out = new StringBuilder();
    write(analysis, out);
    return out.toString();
  }

  /** Returns a whole file for the sentences of one document. */
  public String text(String document, List<? extends Analysis> sentences) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputFile file = document(bytes)) {
      if (sentences.isEmpty() || !isOfRow(sentences.get(0), document)) {
        file.begin(document);
      }
      for (Analysis sentence : sentences) {
        if (sentence.place().first() && isOfRow(sentence, document)) {
          file.begin(sentence.place().document());
        }
        file.write(text(sentence).getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  private static boolean isOfRow(Analysis sentence, String table) {
    return sentence.place().document().startsWith(table + ":");
  }

  /**
   * Returns a stream that makes one file of the output for any number of sentences, which is
   * written to it in UTF-8 and in order. Closing it ends the file, and closes {@code out}.
   */
  public OutputFile document(OutputStream out) {
    OutputStream file = notation.file().apply(out);
    return file instanceof OutputFile own ? own : new OutputFile(file);
  }

  @Override
  public String toString() {
    return name();
  }
}
