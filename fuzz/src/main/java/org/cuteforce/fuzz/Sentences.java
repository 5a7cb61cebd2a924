package org.cuteforce.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.format.Format;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.OverlayOptions;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.text.internal.Characters;
import org.cuteforce.text.internal.Entities;
import org.cuteforce.text.internal.Forms;
import org.cuteforce.text.internal.Gml;

/** The way from a sentence through both parsers to each format. */
final class Sentences {
  /** The fuzzer gains more from many short inputs than from a few long ones. */
  private static final int MAX_LENGTH = 200;

  static final CuteForce PARSER = load();
  static final OverlayGrammar ENGLISH = OverlayGrammar.english();
  private static final OverlayParser OVERLAY =
      PARSER.overlay(ENGLISH, OverlayOptions.defaults().withWorkLimit(20_000));

  private Sentences() {}

  private static CuteForce load() {
    try {
      return CuteForce.load();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void parse(byte[] input) throws IOException {
    String text = Texts.decode(input);
    Sentence sentence = Tokenizer.sentence(text.substring(0, Math.min(text.length(), MAX_LENGTH)));
    Analysis analysis = PARSER.parse(sentence);
    requireCovered(analysis);
    for (Format format : Format.all()) {
      format.write(analysis, new StringBuilder());
    }
    write(OVERLAY.parse(sentence));
  }

  private static void requireCovered(Analysis analysis) {
    String text = analysis.sentence().text();
    StringBuilder outside = new StringBuilder();
    int position = 0;
    for (LexicalItem leaf : analysis.derivation().items()) {
      outside.append(text, position, leaf.begin());
      position = leaf.end();
    }
    outside.append(text, position, text.length());
    boolean markup = text.indexOf(Gml.OPEN) >= 0 || text.indexOf(Gml.CLOSE) >= 0;
    for (int i = 0; i < outside.length(); i++) {
      int end = Entities.spaceEnd(outside, i, outside.length());
      outside.replace(i, end, " ".repeat(end - i));
    }
    if (!markup
        && !outside.codePoints().allMatch(c -> Forms.isSpace(c) || Characters.isInvisible(c))) {
      throw new AssertionError("in no leaf: " + outside);
    }
  }

  static void write(OverlayTree tree) {
    for (Format format : List.of(Format.TREE, Format.PENN, Format.JSON, Format.SVG, Format.HTML)) {
      format.write(tree, new StringBuilder());
    }
  }
}
