package org.cuteforce.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.Judgment;
import org.cuteforce.derivation.Node;
import org.cuteforce.layer.Cancellation;
import org.cuteforce.lexicon.internal.Entries;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.parse.internal.CompleteSearch;
import org.cuteforce.parse.internal.Repair;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Token;
import org.cuteforce.text.internal.Forms;

/**
 * Gives a sentence its verdict. Where the beams have found too few readings, it has the grammar
 * search completely, and puts what that finds in the model's order. One worker's.
 */
final class Completer {
  /** Up to so many items, a sentence is searched completely without being asked for. */
  static final int SHORT = 12;

  /** The most tokens in one entry of the lexicon. */
  private static final int LONGEST_ENTRY = 8;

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
    CompleteSearch.Outcome outcome = search.search(pieces(text, items), model, wanted, most);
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

  /** Returns each run of a few tokens, which are also cut where an item is, and before a period. */
  private List<CompleteSearch.Piece> pieces(String text, List<Word> items) {
    NavigableSet<Integer> cuts = new TreeSet<>();
    Set<Token> whole = new HashSet<>();
    List<Word> tokens = items.get(0).tokens.isEmpty() ? items : items.get(0).tokens;
    for (Word word : Stream.concat(tokens.stream(), items.stream()).toList()) {
      Collections.addAll(cuts, word.begin, word.end);
      whole.add(new Token(word.begin, word.end));
      if (word.end - word.begin > 1 && text.charAt(word.end - 1) == '.' && !word.opaque) {
        cuts.add(word.end - 1);
        whole.add(new Token(word.begin, word.end - 1));
      }
    }
    List<Token> atoms = new ArrayList<>();
    Set<Integer> names = new HashSet<>();
    for (Word token : tokens) {
      if (token.pos > 0 && scratch.tagger().tags().get(token.pos - 1).startsWith("NNP")) {
        names.add(token.begin);
      }
      int begin = token.begin;
      for (int end : cuts.subSet(token.begin, false, token.end, true)) {
        atoms.add(new Token(begin, end));
        begin = end;
      }
    }
    List<CompleteSearch.Piece> pieces = new ArrayList<>();
    boolean initial = true;
    for (int from = 0; from < atoms.size(); from++) {
      Token first = atoms.get(from);
      for (int to = from + 1; to <= Math.min(atoms.size(), from + LONGEST_ENTRY); to++) {
        Token span = new Token(first.begin(), atoms.get(to - 1).end());
        String form = Forms.normalize(text, span.begin(), span.end());
        pieces.add(
            new CompleteSearch.Piece(
                from,
                to,
                span,
                form,
                initial,
                whole.contains(span),
                names.contains(span.begin()),
                touch(text, atoms, from),
                touch(text, atoms, to)));
      }
      initial &= !Entries.isWord(text.substring(first.begin(), first.end()));
    }
    return pieces;
  }

  /** Returns whether no space parts the atoms at a vertex. */
  private static boolean touch(String text, List<Token> atoms, int vertex) {
    return vertex > 0
        && vertex < atoms.size()
        && !Forms.hasSpace(
            text, /* begin= */ atoms.get(vertex - 1).end(), /* end= */ atoms.get(vertex).begin());
  }
}
