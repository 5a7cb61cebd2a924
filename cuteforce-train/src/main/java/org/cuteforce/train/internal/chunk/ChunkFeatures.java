package org.cuteforce.train.internal.chunk;

import org.cuteforce.chunk.internal.ChunkAtom;
import org.cuteforce.model.internal.Templates;

/** The templates that new chunkers are trained with. */
final class ChunkFeatures {
  /** Scored for every word, so each one here costs time. */
  static final Templates FILTER =
      new Templates(
          ChunkAtom.class,
          """
          WORD  L1_WORD  R1_WORD  WORD+R1_POS  SUFFIX2
          POS  L2_POS+L1_POS  L1_POS+POS  POS+R1_POS  R1_POS+R2_POS
          """);

  /** Scored once for each word that the filter leaves in doubt. */
  static final Templates WINDOW =
      new Templates(
          ChunkAtom.class,
          """
          WORD  L1_WORD  L2_WORD  R1_WORD  R2_WORD  L1_WORD+WORD  WORD+R1_WORD
          POS  R1_POS  L2_POS+L1_POS  L1_POS+POS  POS+R1_POS  R1_POS+R2_POS
          L2_POS+L1_POS+POS  L1_POS+POS+R1_POS  POS+R1_POS+R2_POS  R1_POS+R2_POS+R3_POS
          WORD+POS  WORD+L1_POS  WORD+R1_POS  L1_WORD+POS  R1_WORD+POS
          SUFFIX2  SUFFIX3  PREFIX4  L1_SUFFIX2  R1_SUFFIX2
          PATTERN  L1_PATTERN+PATTERN  PATTERN+R1_PATTERN
          WORD+AFTER_NOUNS  POS+R1_POS+AFTER_NOUNS
          """);

  /** Scored once for each path to a word. */
  static final Templates HISTORY =
      new Templates(
          ChunkAtom.class,
          """
          LABEL  LABEL+POS  LABEL+WORD  LABEL+BEFORE+POS  LABEL+FIRST_POS+POS
          """);

  private ChunkFeatures() {}
}
