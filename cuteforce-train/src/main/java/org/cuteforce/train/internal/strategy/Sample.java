package org.cuteforce.train.internal.strategy;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.overlay.internal.atn.Atn;
import org.cuteforce.overlay.internal.atn.Context;
import org.cuteforce.overlay.internal.chart.ChartParser;
import org.cuteforce.overlay.internal.chart.Search;
import org.cuteforce.overlay.internal.input.Input;
import org.cuteforce.overlay.internal.input.ShallowParser;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.train.corpus.PennTree;
import org.cuteforce.train.score.BracketScore;

/** Gold sentences that are tagged and chunked once, to be parsed with many strategies. */
public record Sample(List<Item> items) {
  /** The most words in a short sentence. The paper's have 6.5 on average, and 16 in its example. */
  public static final int SHORT = 12;

  /** One sentence. */
  public record Item(PennTree gold, Input input, Context context) {
    public boolean isShort() {
      return input.end() <= SHORT;
    }

    /** Returns the first parse, or the cover. */
    public OverlayTree parse(Search search) {
      return ChartParser.of(search, input, context).first();
    }
  }

  /** What a strategy made of the sentences, or of the first ones if it was stopped. */
  public record Outcome(long tasks, BracketScore score, Accuracy accuracy, double milliseconds) {}

  /** Prepares the sentences for a grammar. */
  public static Sample of(List<PennTree> gold, ShallowParser shallow, Atn atn) {
    List<Item> items = new ArrayList<>();
    for (PennTree tree : gold) {
      Input input = shallow.read(Tokenizer.sentence(tree.text()));
      items.add(new Item(tree, input, atn.classes().classify(input)));
    }
    return new Sample(items);
  }

  /** Parses the sentences, and stops once more tasks have been run than the budget allows. */
  public Outcome run(Search search, long budget) {
    BracketScore score = new BracketScore();
    BracketScore brief = new BracketScore();
    long tasks = 0;
    long nanoseconds = 0;
    for (int i = 0; i < items.size() && tasks <= budget; i++) {
      long start = System.nanoTime();
      OverlayTree tree = items.get(i).parse(search);
      nanoseconds += System.nanoTime() - start;
      tasks += tree.work();
      score.add(items.get(i).gold, tree);
      if (items.get(i).isShort()) {
        brief.add(items.get(i).gold, tree);
      }
    }
    return new Outcome(tasks, score, new Accuracy(score.f1(), brief.f1()), nanoseconds / 1e6);
  }
}
