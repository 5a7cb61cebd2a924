package org.cuteforce.cli;

import java.io.PrintWriter;
import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.format.Format;
import org.cuteforce.text.Sentence;
import org.jspecify.annotations.Nullable;

/**
 * Prints the HPSG parser's derivations.
 *
 * @param best the most derivations for a sentence
 * @param trace where to tell the transitions, if anywhere
 */
record HpsgPrinter(
    CuteForce pipeline, Format format, boolean colour, int best, @Nullable PrintWriter trace)
    implements Printer {
  /** The size from which {@link CuteForce#parseAll} gains no more. */
  private static final int LARGE_GROUP = 1 << 16;

  /** What the largest format takes for a character of text, with its copies. */
  private static final int HEAP_PER_CHARACTER = 1000;

  @Override
  public int groupSize(int groups) {
    long room = Runtime.getRuntime().maxMemory() / HEAP_PER_CHARACTER / groups;
    return best == 1 ? (int) Math.max(SMALL_GROUP, Math.min(LARGE_GROUP, room)) : SMALL_GROUP;
  }

  @Override
  public void parseAll(List<Sentence> sentences, StringBuilder out) {
    if (best == 1) {
      pipeline.parseAll(sentences).forEach(analysis -> write(analysis, out));
    } else {
      Printer.super.parseAll(sentences, out);
    }
  }

  @Override
  public void parse(Sentence sentence, StringBuilder out) {
    if (best == 1) {
      write(pipeline.parse(sentence), out);
      return;
    }
    trace(sentence);
    format.writeRanked(pipeline.parse(sentence, best), colour, out);
  }

  void write(Analysis analysis, StringBuilder out) {
    trace(analysis.sentence());
    if (colour) {
      format.writeInColour(analysis, out);
    } else {
      format.write(analysis, out);
    }
  }

  private void trace(Sentence sentence) {
    if (trace != null) {
      List<String> tags = pipeline.posTagger().tag(sentence);
      trace.println(
          pipeline.parser().trace(sentence, tags, pipeline.supertagger().tag(sentence, tags)));
    }
  }
}
