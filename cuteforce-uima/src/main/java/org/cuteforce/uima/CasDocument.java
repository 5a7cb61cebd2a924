package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Document;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.cuteforce.layer.Place;
import org.cuteforce.mrs.Semantics;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.type.Derivation;
import org.cuteforce.type.Mrs;
import org.cuteforce.type.VisibleText;
import org.jspecify.annotations.Nullable;

/**
 * A view as a document of the library: its sentences with their places, and the layers that it has
 * for them. {@link CasLayer}s go the other way. It is read once, in order. Not thread-safe.
 */
final class CasDocument {
  /** The English Web Treebank's tag for a word of no known class. */
  private static final String UNTAGGED = "XX";

  /** So many tokens go through the stages together. */
  private static final int GROUP = 4000;

  /** Makes a sentence's sheet, with the layers that an annotator takes from the view. */
  interface Input {
    Sheet of(CasSentence sentence) throws AnalysisEngineProcessException;
  }

  /** Takes a sentence with its finished sheet. */
  interface Output {
    void accept(CasSentence sentence, Sheet sheet) throws AnalysisEngineProcessException;
  }

  private record Span(int begin, int end) {
    static Span of(Annotation annotation) {
      return new Span(annotation.getBegin(), annotation.getEnd());
    }
  }

  private final JCas view;
  private final String name;
  private final Iterator<? extends Annotation> spans;

  /** The sentences of the view, by which those spans are numbered. */
  private final Iterator<Sentence> sentences;

  private final Sweep<Token> tokens;
  private final CodePoints offsets;

  /** Null if the view has none. */
  private final @Nullable Sweep<VisibleText> texts;

  private @Nullable Map<Span, List<Derivation>> derivations;
  private @Nullable Map<Span, List<Mrs>> meanings;

  /** That of the view's predicted MRSs. */
  private final Semantics.Basis basis;

  /** Where each text begins that has nothing to do with the one before it. */
  private final NavigableSet<Integer> starts = new TreeSet<>();

  private int lastBegin;
  private int numberedUpTo = -1;
  private long number;
  private long count;

  private CasDocument(JCas view, Iterator<? extends Annotation> spans) {
    this.view = view;
    this.spans = spans;
    name = Objects.requireNonNullElse(id(view), Place.UNNAMED);
    sentences = view.getAnnotationIndex(Sentence.class).iterator();
    tokens = new Sweep<>(view, Token.class);
    view.getAnnotationIndex(Document.class).forEach(text -> starts.add(text.getBegin()));
    offsets = new CodePoints(Objects.requireNonNullElse(view.getDocumentText(), ""), 0, 0);
    basis = Tagset.MEANINGS.isIn(view) ? Semantics.Basis.FALLBACK : Semantics.Basis.PREDICTED;
    texts = Prerequisites.hasVisibleText(view) ? new Sweep<>(view, VisibleText.class) : null;
  }

  /** Returns the sentences that have tokens, of a view that must be segmented. */
  static CasDocument of(JCas view) throws AnalysisEngineProcessException {
    Prerequisites.requireSegments(view);
    return new CasDocument(view, view.getAnnotationIndex(Sentence.class).iterator());
  }

  /** Returns the sentences that have derivations. */
  static CasDocument ofParsed(JCas view) {
    Map<Span, List<Derivation>> all = bySentence(view, Derivation.class, Derivation::getRank);
    CasDocument document =
        new CasDocument(view, all.values().stream().map(ranks -> ranks.get(0)).iterator());
    document.derivations = all;
    return document;
  }

  /** Returns the id of a view's document without a URI's escapes, if it has one. */
  static @Nullable String id(JCas view) {
    String id =
        view.getDocumentAnnotationFs() instanceof DocumentMetaData metadata
            ? metadata.getDocumentId()
            : null;
    return id == null ? null : DocumentFiles.unescape(id);
  }

  String name() {
    return name;
  }

  JCas view() {
    return view;
  }

  /** Returns the next sentence, or null after the last. */
  @Nullable CasSentence next() {
    while (spans.hasNext()) {
      Annotation span = spans.next();
      while (numberedUpTo < span.getBegin() && sentences.hasNext()) {
        numberedUpTo = sentences.next().getBegin();
        number++;
      }
      CasSentence sentence =
          CasSentence.of(
              view,
              span,
              tokens.within(span.getBegin(), span.getEnd()),
              offsets.count(span.getBegin()),
              visible(span),
              new Place(
                  name,
                  Math.max(number, count + 1),
                  count == 0,
                  count > 0
                      && Objects.equals(starts.floor(lastBegin), starts.floor(span.getBegin())),
                  count + 1));
      if (!sentence.tokens().isEmpty() || span instanceof Derivation) {
        count++;
        lastBegin = span.getBegin();
        return sentence;
      }
    }
    return null;
  }

  private Alignment visible(Annotation span) {
    if (texts != null) {
      for (VisibleText text : texts.within(span.getBegin(), span.getEnd())) {
        if (Span.of(text).equals(Span.of(span))) {
          return Alignment.read(text);
        }
      }
    }
    return Alignment.verbatim(span.getCoveredText(), span.getBegin());
  }

  /**
   * Takes all sentences through some stages, a group at a time, and hands them on in order.
   *
   * @param stages one {@code Pass} for the whole document, since a layer may look across sentences
   */
  void analyse(Input input, UnaryOperator<List<Sheet>> stages, Output output)
      throws AnalysisEngineProcessException {
    for (CasSentence next = next(); next != null; ) {
      List<CasSentence> group = new ArrayList<>();
      List<Sheet> sheets = new ArrayList<>();
      for (int room = GROUP; next != null && room > 0; next = next()) {
        group.add(next);
        sheets.add(input.of(next));
        room -= next.tokens().size();
      }
      List<Sheet> finished = stages.apply(sheets);
      for (int i = 0; i < group.size(); i++) {
        output.accept(group.get(i), finished.get(i));
      }
    }
  }

  /** Returns a sentence's derivations, the best first; none if it is not parsed. */
  List<org.cuteforce.derivation.Derivation> derivations(CasSentence sentence) {
    return stored(sentence).stream()
        .map(derivation -> Derivations.read(derivation, sentence.alignment()))
        .toList();
  }

  private List<Derivation> stored(CasSentence sentence) {
    if (derivations == null) {
      derivations = bySentence(view, Derivation.class, Derivation::getRank);
    }
    return derivations.getOrDefault(new Span(sentence.begin(), sentence.end()), List.of());
  }

  /** Returns a sheet that brings the tags and the derivations of a sentence that is parsed. */
  Sheet parsed(CasSentence sentence) {
    List<String> tags =
        sentence.tokens().stream()
            .map(token -> Objects.requireNonNullElse(token.getPosValue(), UNTAGGED))
            .toList();
    Sheet sheet =
        sentence
            .sheet()
            .with(Layers.POS_TAGS, tags)
            .with(Layers.DERIVATIONS, derivations(sentence));
    return stored(sentence).stream()
        .findFirst()
        .flatMap(Derivations::judgment)
        .map(judgment -> sheet.with(Layers.JUDGMENT, judgment))
        .orElse(sheet);
  }

  /** Returns the MRS that was predicted for a derivation, if the view has one. */
  Optional<Semantics> predicted(CasSentence sentence, int rank) {
    if (meanings == null) {
      meanings = bySentence(view, Mrs.class, Mrs::getRank);
    }
    return meanings.getOrDefault(new Span(sentence.begin(), sentence.end()), List.of()).stream()
        .filter(mrs -> mrs.getRank() == rank && MrsLayer.isPredicted(mrs))
        .findFirst()
        .map(mrs -> new Semantics(MrsValues.read(mrs, sentence.alignment()), rank, basis));
  }

  private static <T extends Annotation> Map<Span, List<T>> bySentence(
      JCas view, Class<T> type, Function<T, Integer> rank) {
    Map<Span, List<T>> all = new LinkedHashMap<>();
    for (T annotation : view.getAnnotationIndex(type)) {
      all.computeIfAbsent(Span.of(annotation), unused -> new ArrayList<>()).add(annotation);
    }
    all.values().forEach(ranks -> ranks.sort(Comparator.comparing(rank)));
    return all;
  }
}
