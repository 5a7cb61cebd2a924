package org.cuteforce.train.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.internal.CoreStages;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Semantics;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.tag.SupertaggedItem;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.train.corpus.GoldTree;
import org.cuteforce.train.internal.grammar.Examples;
import org.cuteforce.train.score.DerivationScore;
import org.cuteforce.train.score.EdmScore;

/** Parses gold trees' sentences, and adds up how well it went. Not thread-safe. */
public final class Evaluation {
  private final CuteForce pipeline;
  private final boolean goldSupertags;
  private final DerivationScore score = new DerivationScore();
  private final EdmScore semantics = new EdmScore();
  private long validated;
  private long items;
  private long rightTypes;

  /** Creates an evaluation that parses from raw text, or from the gold items and supertags. */
  public Evaluation(CuteForce pipeline, boolean goldSupertags) {
    this.pipeline = pipeline;
    this.goldSupertags = goldSupertags;
  }

  /** Evaluates one sentence. */
  public void add(GoldTree gold) {
    Sentence sentence = Tokenizer.sentence(gold.text());
    List<LexicalItem> goldItems = gold.derivation().items();
    List<Token> spans = Examples.spans(sentence, goldItems);
    Pipeline stages = pipeline.pipeline();
    Sheet raw = stages.run(Sheet.of(sentence), Layers.POS_TAGS);
    List<SupertaggedItem> tagged = raw.with(CoreStages.SPANS, spans).get(Layers.SUPERTAGS);
    // Where the gold items have no usable spans, all of them count as wrong.
    items += goldItems.size();
    for (int i = 0; i < tagged.size(); i++) {
      rightTypes += tagged.get(i).best().type().equals(goldItems.get(i).type()) ? 1 : 0;
    }
    Sheet parsed =
        goldSupertags && !spans.isEmpty()
            ? raw.with(Layers.SUPERTAGS, asInput(goldItems, spans))
            : raw;
    Derivation found = parsed.derivation();
    score.add(gold.text(), gold.derivation(), found);
    validated += found.validated() ? 1 : 0;
    Mrs meaning = gold.derivation().mrs();
    if (meaning != null) {
      semantics.add(
          meaning,
          parsed.get(Layers.SEMANTICS).stream()
              .filter(one -> one.basis() != Semantics.Basis.FALLBACK)
              .map(Semantics::mrs)
              .findFirst()
              .orElse(null));
    }
  }

  private static List<SupertaggedItem> asInput(List<LexicalItem> gold, List<Token> spans) {
    List<SupertaggedItem> input = new ArrayList<>();
    for (int i = 0; i < gold.size(); i++) {
      LexicalItem item = Examples.withoutMarks(gold.get(i));
      Token span = spans.get(i);
      input.add(
          new SupertaggedItem(
              new LexicalItem(span.begin(), span.end(), item.entry(), item.type(), item.rules()),
              List.of()));
    }
    return input;
  }

  /** Returns the figures for the derivations. */
  public DerivationScore derivations() {
    return score;
  }

  /** Returns the figures for the MRS, over the gold trees that have one. */
  public EdmScore semantics() {
    return semantics;
  }

  /** Returns the percentage of sentences whose derivation the grammar validated. */
  public double validated() {
    return 100.0 * validated / Math.max(1, score.sentences());
  }

  /** Returns the percentage of gold items to which the supertagger alone gives the gold type. */
  public double supertagAccuracy() {
    return 100.0 * rightTypes / Math.max(1, items);
  }
}
