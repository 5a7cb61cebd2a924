package org.cuteforce.train.internal.parse;

import org.cuteforce.model.internal.Templates;
import org.cuteforce.parse.internal.StateAtom;

/** The oracle's feature templates. {@link StateAtom} explains the atoms. */
final class OracleFeatures {
  static final Templates TRANSITIONS =
      new Templates(
          StateAtom.class,
          """
          S0_KIND  S0_CAT+S0_TYPE  S0_CAT+S0_WORD  S0_CAT+S0_LEFT+S0_RIGHT
          S0_CAT+S0_MARK+S0_LENGTH  S0_KIND+S0_FIRST  S0_SYMBOL+S0_INFLECTION+S0_PATTERN
          S1_CAT  S1_CAT+S1_TYPE  S1_KIND+S1_WORD

          S0_SYMBOL+S1_SYMBOL  S0_KIND+S1_KIND+S0_MARK+S1_MARK  S0_PATTERN+S0_KIND+S1_KIND
          S0_INFLECTION+S0_KIND+S1_INFLECTION+S1_KIND  S0_WORD+S1_TYPE
          S0_FIRST_WORD+S1_CAT  S1_LAST_WORD+S0_CAT
          S0_RIGHT+S0_KIND+S1_KIND  S1_LEFT+S1_KIND+S0_KIND

          S0_KIND+S1_KIND+S2_KIND  S0_KIND+S1_CAT+S2_CAT  S0_KIND+S1_KIND+S2_KIND+S3_KIND
          S0_KIND+S1_KIND+S2_MARK+S0_MARK

          S0_CAT+Q0_WORD  S0_WORD+Q0_WORD  S0_LAST_WORD+Q0_WORD  S0_WORD+S0_KIND+Q0_POS
          S0_KIND+Q0_INFLECTION+S0_MARK  S0_INFLECTION+S0_KIND+Q0_INFLECTION
          S0_FIRST+S0_KIND+Q0_INFLECTION  S0_KIND+Q0_TYPE+Q0_RIVAL
          S0_KIND+Q0_POS+Q1_POS  S0_KIND+Q0_WORD+Q1_INFLECTION
          Q0_INFLECTION+Q1_INFLECTION+Q2_INFLECTION

          S0_CAT+S1_CAT+Q0_INFLECTION  S0_KIND+S1_KIND+Q0_WORD  S1_KIND+S0_KIND+Q1_TYPE
          S0_MARK+S1_MARK+Q0_TYPE+S0_KIND  S0_KIND+S2_KIND+Q0_TYPE  S2_TYPE+Q0_TYPE+S0_KIND
          S2_WORD+Q0_WORD
          """);

  static final Templates READINGS =
      new Templates(
          StateAtom.class,
          """
          BIAS  Q0_TYPE+Q0_RIVAL  Q1_TYPE  S0_CAT  S0_TYPE+S0_KIND  S0_KIND+S1_KIND
          S0_KIND+S1_TYPE  S0_KIND+S1_KIND+S2_KIND  S1_WORD+Q0_WORD  S0_CAT+Q1_INFLECTION
          """);

  private OracleFeatures() {}
}
