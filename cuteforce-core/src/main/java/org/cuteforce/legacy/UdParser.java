package org.cuteforce.legacy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.Scorer;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.ud.UdWord;
import org.cuteforce.ud.internal.Draft;
import org.cuteforce.ud.internal.TreeConverter;
import org.jspecify.annotations.Nullable;

/** Tags, parses, labels and lemmatizes one sentence after another. Not thread-safe. */
final class UdParser implements TreeConverter {
  /** The beam's width and reach. After a network, the dependencies take little of the time. */
  private static final int WIDTH = 2;

  private static final int REACH = 50;
  private static final int WIDTH_AFTER_NETWORK = 16;
  private static final int REACH_AFTER_NETWORK = 350;

  private final UdModel model;
  private final @Nullable Function<Analysis, Mrs> meaning;
  private final Atoms<TokenAtom> atoms = new Atoms<>(TokenAtom.class);
  private final ArcSearch search;
  private final Chooser pairs;
  private final Chooser relations;
  private final Chooser features;
  private final List<List<String>> tags;

  private final class Chooser {
    private final List<String> names;
    private final Scorer scorer;
    private final int[] all;

    Chooser(Classifier classifier) {
      names = classifier.names();
      scorer = new Scorer(classifier.linear());
      all = IntStream.range(0, names.size()).toArray();
    }

    int best() {
      return Classifier.best(scorer, atoms, all);
    }

    String among(int[] classes, Tokens tokens, int token) {
      if (classes.length > 1) {
        tokens.describe(token, atoms);
      }
      return names.get(Classifier.best(scorer, atoms, classes));
    }
  }

  UdParser(UdModel model, @Nullable Function<Analysis, Mrs> meaning) {
    this.model = model;
    this.meaning = meaning;
    search =
        meaning != null
            ? new ArcSearch(model.arcs(), WIDTH_AFTER_NETWORK, REACH_AFTER_NETWORK)
            : new ArcSearch(model.arcs(), WIDTH, REACH);
    pairs = new Chooser(model.pairs());
    relations = new Chooser(model.relations());
    features = new Chooser(model.features());
    tags = pairs.names.stream().map(pair -> List.of(pair.split(" ", 2))).toList();
  }

  /** One sentence between the steps. */
  private static final class Work {
    final Tokens tokens;
    final int[] pairs;
    final String[] relations;
    int[] heads = {};

    Work(Clues clues) {
      tokens = new Tokens(clues);
      pairs = new int[clues.size];
      relations = new String[clues.size];
    }
  }

  @Override
  public List<UdWord> convert(Analysis analysis, List<Word> tokens) {
    if (analysis.posTags().isEmpty()) {
      return List.of();
    }
    Mrs mrs =
        meaning == null || analysis.derivation().nodes().isEmpty() ? null : meaning.apply(analysis);
    Work work = new Work(new Clues(analysis, mrs, tokens, meaning != null));
    tag(work);
    work.heads = search.parse(work.tokens);
    label(work);
    return finish(work);
  }

  private void tag(Work work) {
    for (int i = 0; i < work.pairs.length; i++) {
      work.pairs[i] = model.certainPairs().get(work.tokens.clues.forms[i].hashCode());
      if (work.pairs[i] == Index.ABSENT) {
        work.tokens.describeWord(i, atoms);
        work.pairs[i] = pairs.best();
      }
      work.tokens.setPair(i, pairs.names.get(work.pairs[i]));
    }
  }

  private void label(Work work) {
    work.tokens.setHeads(work.heads);
    for (int i = 0; i < work.pairs.length; i++) {
      work.relations[i] =
          work.heads[i] == UdWord.ROOT
              ? "root"
              : relations.among(model.relationsOfPair().get(work.pairs[i]), work.tokens, i);
      work.tokens.setRelation(i, work.relations[i]);
    }
  }

  private List<UdWord> finish(Work work) {
    int[] heads = new int[work.heads.length];
    Arrays.setAll(heads, i -> work.heads[i] == UdWord.ROOT ? i : work.heads[i]);
    Draft draft = new Draft(work.tokens.clues.forms, heads);
    for (int i = 0; i < heads.length; i++) {
      int pair = work.pairs[i];
      draft.upos[i] = tags.get(pair).get(0);
      draft.xpos[i] = tags.get(pair).get(1);
      draft.features[i] = features.among(model.featuresOfPair().get(pair), work.tokens, i);
      draft.relations[i] = work.relations[i];
    }
    List<UdWord> words = new ArrayList<>(heads.length);
    draft.addTo(words, work.tokens.clues.sentence, model.lemmas());
    return List.copyOf(words);
  }
}
