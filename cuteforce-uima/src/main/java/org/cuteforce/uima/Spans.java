package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.cuteforce.type.VisibleText;
import org.jspecify.annotations.Nullable;

/** Reads spans of a view as sentences, in one pass. Not thread-safe. */
final class Spans {
  private final JCas view;
  private final Sweep<Token> tokens;
  private final CodePoints offsets;

  /** Null in a CAS with the first version of the type system. */
  private final @Nullable Sweep<VisibleText> texts;

  Spans(JCas view) {
    this.view = view;
    tokens = new Sweep<>(view, Token.class);
    offsets = new CodePoints(Objects.requireNonNullElse(view.getDocumentText(), ""), 0, 0);
    boolean known = view.getTypeSystem().getType(TypeNames.VISIBLE_TEXT) != null;
    texts = known ? new Sweep<>(view, VisibleText.class) : null;
  }

  /** Spans must come in order. */
  CasSentence read(Annotation span) {
    List<Token> covered = tokens.within(span.getBegin(), span.getEnd());
    long offset = offsets.count(span.getBegin());
    for (VisibleText text :
        texts == null ? List.<VisibleText>of() : texts.within(span.getBegin(), span.getEnd())) {
      if (text.getBegin() == span.getBegin() && text.getEnd() == span.getEnd()) {
        return CasSentence.of(view, span, covered, offset, Alignment.read(text));
      }
    }
    return CasSentence.of(view, span, covered, offset);
  }
}
