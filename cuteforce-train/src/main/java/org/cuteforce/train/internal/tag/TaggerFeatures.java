package org.cuteforce.train.internal.tag;

import org.cuteforce.model.internal.Templates;
import org.cuteforce.tag.internal.SpanAtom;
import org.cuteforce.tag.internal.WordAtom;

/** The taggers' feature templates. {@link WordAtom} and {@link SpanAtom} explain the atoms. */
final class TaggerFeatures {
  /** May use no tag to the right, and no supertag. */
  static final Templates POS =
      new Templates(
          WordAtom.class,
          """
          WORD  WORD+PATTERN  PATTERN+GLUED  PATTERN+L1_PATTERN+R1_PATTERN
          SUFFIX1  SUFFIX2  SUFFIX3  SUFFIX4  PREFIX1  PREFIX2  PREFIX3
          LIKELIEST  CLASSES+PATTERN  CLASSES+L1_POS  CLASSES+R1_CLASSES

          L1_POS  L1_POS+L2_POS  L1_POS+WORD  L1_POS+R1_CLASSES
          L1_WORD  L2_WORD  L1_WORD+WORD  L1_SUFFIX3

          R1_WORD  R2_WORD  WORD+R1_WORD  R1_SUFFIX3
          WORD+R1_CLASSES  R1_LIKELIEST  R1_CLASSES+R2_CLASSES
          VERB_POS+L1_POS+CLASSES  VERB_POS+L1_POS+R1_LIKELIEST  L1_POS+CLASSES+R1_LIKELIEST
          """);

  static final Templates ITEMS =
      new Templates(
          SpanAtom.class,
          """
          KIND  FORM  KIND+PATTERNS  KIND+TAGS  LIKELIEST
          KIND+FIRST_WORD  KIND+LAST_WORD  KIND+FIRST_WORD+SECOND_WORD  PATTERNS+LAST_WORD
          FORM+TAGS  FORM+PATTERNS
          FORM+L1_WORD  FORM+L1_POS  LIKELIEST+L1_POS
          FORM+R1_WORD  FORM+R1_POS  LIKELIEST+R1_POS  FORM+R1_POS+R2_POS
          KIND+R1_WORD+R1_GLUED  PATTERNS+R1_POS
          """);

  static final Templates SUPERTAGS =
      new Templates(
          WordAtom.class,
          """
          BIAS  WORD  LIKELIEST  PATTERN  GLUED+PATTERN  POS  POS+PATTERN
          PREFIX3  SUFFIX2  SUFFIX3

          L1_WORD  L2_WORD  L1_WORD+WORD  L1_TYPE  L1_INFLECTION+L2_INFLECTION
          CLASSES+L1_INFLECTION  L1_INFLECTION+POS+R1_POS

          R1_WORD  R1_WORD+R2_WORD  WORD+R1_WORD  WORD+R1_POS  WORD+R2_LIKELIEST
          R1_LIKELIEST  R1_CLASSES  R1_POS+POS  R1_POS+R2_POS

          VERB_TYPE  VERB_WORD+WORD  NOUN_WORD+WORD  MARKER_WORD  AFTER_NOUNS+R1_POS
          """);

  private TaggerFeatures() {}
}
