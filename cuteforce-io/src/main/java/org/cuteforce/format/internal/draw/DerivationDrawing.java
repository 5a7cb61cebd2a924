package org.cuteforce.format.internal.draw;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.format.internal.Characters;
import org.cuteforce.format.internal.draw.Sketch.Tone;
import org.cuteforce.syntax.internal.FlatDerivation;

/** Turns a derivation into a drawing whose nodes explain themselves. */
public final class DerivationDrawing {
  private static final int MAX_HEAD_CHARACTERS = 60;

  private DerivationDrawing() {}

  /** Returns the drawing. The rank counts from 1, and is 0 for an only analysis. */
  public static Sketch of(Analysis analysis, int rank) {
    FlatDerivation tree = new FlatDerivation(analysis.derivation());
    Sketch[] drawings = new Sketch[tree.size()];
    String[] heads = new String[tree.size()];
    for (int i = tree.size() - 1; i >= 0; i--) {
      if (tree.node(i) instanceof Phrase phrase) {
        heads[i] = heads[tree.head(i)];
        String hover = phrase.rule() + "\n" + Glossary.rule(phrase.rule()) + "\nHead: " + heads[i];
        List<Sketch> daughters = sisters(tree, drawings, i + 1, tree.end(i));
        drawings[i] = new Sketch(phrase.rule(), "", hover, Tone.PHRASE, phrase.head(), daughters);
      } else {
        LexicalItem item = (LexicalItem) tree.node(i);
        StringBuilder form = new StringBuilder();
        Characters.appendDisplayed(analysis.sentence().text(), item.begin(), item.end(), ' ', form);
        heads[i] = Markup.shorten(form.toString(), MAX_HEAD_CHARACTERS);
        drawings[i] = item(item, form.toString());
      }
    }
    return root(analysis.derivation(), rank, sisters(tree, drawings, 0, tree.size()));
  }

  private static List<Sketch> sisters(FlatDerivation tree, Sketch[] drawings, int from, int to) {
    List<Sketch> sisters = new ArrayList<>();
    for (int i = from; i < to; i = tree.end(i)) {
      sisters.add(drawings[i]);
    }
    return sisters;
  }

  private static Sketch item(LexicalItem item, String form) {
    String name = item.type().isEmpty() ? item.entry() : item.type();
    String meaning = item.type().isEmpty() ? "An entry of the lexicon." : Glossary.type(name);
    Sketch drawing = lexical(name, meaning + "\nEntry: " + item.entry(), Sketch.word(form));
    for (String rule : item.rules()) {
      drawing = lexical(rule, Glossary.rule(rule), drawing);
    }
    return drawing;
  }

  private static Sketch lexical(String name, String meaning, Sketch below) {
    return new Sketch(name, "", name + "\n" + meaning, Tone.LEXICAL, 0, List.of(below));
  }

  private static Sketch root(Derivation derivation, int rank, List<Sketch> trees) {
    boolean validated = derivation.validated();
    StringBuilder hover = new StringBuilder(derivation.root());
    hover.append('\n').append(Glossary.root(derivation.root()));
    hover.append(
        validated
            ? "\nValidated: the tree unifies with the grammar."
            : "\nNot validated: no grammar has accepted this analysis.");
    Characters.appendScore(derivation.score(), hover.append("\nScore: "));
    hover.append(derivation.mode().isEmpty() ? "" : " (" + derivation.mode() + ")");
    return new Sketch(
        derivation.root(),
        (rank > 0 ? "rank " + rank + ", " : "") + (validated ? "validated" : "not validated"),
        hover.toString(),
        validated ? Tone.GOOD : derivation.isSpanning() ? Tone.PHRASE : Tone.BAD,
        derivation.isSpanning() ? 0 : -1,
        trees);
  }
}
