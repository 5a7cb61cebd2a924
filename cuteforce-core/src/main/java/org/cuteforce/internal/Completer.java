package org.cuteforce.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.Judgment;
import org.cuteforce.derivation.Node;
import org.cuteforce.layer.Cancellation;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.parse.internal.CompleteSearch;
import org.cuteforce.parse.internal.Repair;
import org.cuteforce.stage.Sheet;

/**
 * Gives a sentence its verdict. Where the beams have found too few readings, it has the grammar
 * search completely, and puts what that finds in the model's order. One worker's.
 */
final class Completer {
  /** Up to so many items, a sentence is searched completely without being asked for. */
  static final int SHORT = 12;

  /** The chart orders its readings roughly, so the model gets more than are wanted. */
  private static final int SURPLUS = 4;

  private static final int LEAST_SCORED = 24;

  /** Derivations, the best first, and what they prove. */
  record Result(List<Derivation> derivations, Judgment judgment) {}

  private final Scratch scratch;
  private final ParserOptions options;

  Completer(Scratch scratch, ParserOptions options) {
    this.scratch = scratch;
    this.options = options;
  }

  /** Takes what the usual search has found for some items, of which so many were wanted. */
  Result complete(Sheet sheet, List<Word> items, List<Derivation> found, int count) {
    CompleteSearch search = scratch.parser().completeSearch();
    if (search == null || items.isEmpty()) {
      return new Result(found, Judgment.NONE);
    }
    Derivation best = found.get(0);
    String obstacle = obstacle(items, count);
    if (best.validated() && (found.size() >= count || !obstacle.isEmpty())) {
      boolean isCut = count == ParserOptions.ALL;
      return new Result(found, new Judgment(Judgment.Verdict.ACCEPTED, isCut ? obstacle : "", ""));
    } else if (!obstacle.isEmpty()) {
      return new Result(found, Judgment.gaveUp(obstacle));
    }
    String text = Rejoined.of(sheet.sentence()).text();
    TreeScorer model = new TreeScorer(scratch, text, items, best);
    int most = scratch.parser().affordable(ParserOptions.ALL, items);
    int wanted = (int) Math.min(ParserOptions.ALL, Math.max(LEAST_SCORED, (long) SURPLUS * count));
    CompleteSearch.Outcome outcome =
        search.search(new Pieces(text, items, scratch.tagger().tags()).all(), model, wanted, most);
    List<Derivation> all = merge(found, outcome.readings(), model, count);
    boolean hasEnough = all.size() >= count && all.get(0).validated();
    return new Result(
        all,
        all.get(0).validated()
            ? new Judgment(
                Judgment.Verdict.ACCEPTED, hasEnough ? "" : outcome.judgment().limit(), "")
            : outcome.judgment());
  }

  /** Returns why there is to be no complete search; nothing if there is. */
  private String obstacle(List<Word> items, int count) {
    if (options.beam() == 1) {
      return "a search without a beam is never completed";
    }
    int limit = count == ParserOptions.ALL ? Repair.MAX_ITEMS : SHORT;
    return items.size() <= limit
        ? ""
        : "over "
            + limit
            + " words are not searched completely"
            + (limit == SHORT ? ", unless all readings are asked for" : "");
  }

  /** The best validated tree of the beams stays the first, so that it is the same for any count. */
  private List<Derivation> merge(
      List<Derivation> found, List<Derivation> readings, TreeScorer model, int count) {
    if (readings.isEmpty()) {
      return found;
    }
    boolean keeps = found.get(0).validated();
    double ceiling = keeps ? found.get(0).score() : Double.MAX_VALUE;
    List<Derivation> all = new ArrayList<>(keeps ? found : List.of());
    Set<List<Node>> known = new HashSet<>();
    all.forEach(one -> known.add(one.nodes()));
    for (Derivation one : readings) {
      Cancellation.check();
      if (!known.contains(one.nodes())) {
        double score = Math.min(ceiling, model.score(one));
        all.add(
            new Derivation(one.root(), one.nodes(), score, options + " complete", true, one.mrs()));
      }
    }
    return all.stream()
        .sorted(Comparator.comparingDouble(one -> -one.score()))
        .limit(count)
        .toList();
  }
}
