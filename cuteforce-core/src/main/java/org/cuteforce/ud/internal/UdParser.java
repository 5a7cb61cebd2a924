package org.cuteforce.ud.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.cuteforce.lemma.internal.Edits;
import org.cuteforce.lemma.internal.Lemmatizer;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.Scorer;
import org.cuteforce.ud.UdWord;

/** Tags, parses, labels and lemmatizes one sentence after another. Not thread-safe. */
public final class UdParser {
  /** The beam's width and reach. After a network, the dependencies take little of the time. */
  private static final int WIDTH = 2;

  private static final int REACH = 50;
  private static final int WIDTH_AFTER_NETWORK = 16;
  private static final int REACH_AFTER_NETWORK = 350;

  /** How many tokens before a verb its subject and its auxiliaries are looked for. */
  private static final int CLAUSE = 12;

  private static final List<String> SINGULAR = List.of("he", "she", "it");

  private final UdModel model;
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

  /** Creates one worker's scratch memory, for the trees of a model with a network or without. */
  public UdParser(UdModel model, boolean afterNetwork) {
    this.model = model;
    search =
        afterNetwork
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

  /**
   * Returns a tree of words for each sentence, which must have a token. Each model goes over all of
   * them in turn.
   */
  public List<List<UdWord>> parse(List<Clues> sentences) {
    List<Work> all = sentences.stream().map(Work::new).toList();
    all.forEach(this::tag);
    all.forEach(work -> work.heads = search.parse(work.tokens));
    all.forEach(this::label);
    return all.stream().map(this::finish).toList();
  }

  /** Returns the words of a tree that a network has found, with their lemmas and features. */
  public List<UdWord> complete(Clues clues, Skeleton skeleton) {
    Work work = new Work(clues);
    tag(work);
    for (int i = 0; i < clues.size; i++) {
      int pair = pairs.names.indexOf(skeleton.pairs().get(i));
      work.pairs[i] = pair < 0 ? work.pairs[i] : pair;
      work.tokens.setPair(i, pairs.names.get(work.pairs[i]));
    }
    work.heads = skeleton.heads().stream().mapToInt(Integer::intValue).toArray();
    work.tokens.setHeads(work.heads);
    for (int i = 0; i < clues.size; i++) {
      work.relations[i] = skeleton.relations().get(i);
      work.tokens.setRelation(i, work.relations[i]);
    }
    return finish(work);
  }

  private void tag(Work work) {
    for (int i = 0; i < work.pairs.length; i++) {
      String clipped = Contractions.pair(work.tokens.clues, i);
      work.pairs[i] =
          clipped != null && pairs.names.contains(clipped)
              ? pairs.names.indexOf(clipped)
              : model.certainPairs().get(work.tokens.clues.forms[i].hashCode());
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
    UdWord[] words = new UdWord[work.pairs.length];
    for (int i = 0; i < words.length; i++) {
      int pair = work.pairs[i];
      words[i] =
          new UdWord(
              work.tokens.clues.sentence.form(i),
              lemma(work, i),
              tags.get(pair).get(0),
              tags.get(pair).get(1),
              features.among(model.featuresOfPair().get(pair), work.tokens, i),
              work.heads[i],
              work.relations[i]);
    }
    return Contractions.resolve(work.tokens.clues, List.of(words));
  }

  /** The model's own list comes first, since it has the conventions of its treebank. */
  private String lemma(Work work, int token) {
    Tokens tokens = work.tokens;
    String form = tokens.clues.forms[token];
    boolean isPast = isPast(work, token);
    String pair = isPast ? "VERB VBD" : pairs.names.get(work.pairs[token]);
    int listed = model.lemmas().get(UdModel.lemmaKey(form, pair));
    if (listed != Index.ABSENT) {
      return Edits.apply(model.listedEdits().get(listed), form);
    }
    // A name is mostly listed with a capital, and any other word without.
    String usual =
        pair.startsWith("PROPN") ? Edits.apply(Edits.CAPITALIZE, form) : tokens.clues.lower[token];
    listed = model.lemmas().get(UdModel.lemmaKey(usual, pair));
    if (listed != Index.ABSENT) {
      return Edits.apply(model.listedEdits().get(listed), usual);
    }
    return Lemmatizer.embedded().lemma(form, isPast ? "VBD" : tag(work, token));
  }

  /**
   * The tagger takes <i>ground</i> and <i>wound</i> for present verbs, even where the tree shows a
   * past: after a singular subject, or in a list of past verbs.
   */
  private boolean isPast(Work work, int token) {
    String tag = tag(work, token);
    if (!tag.equals("VB") && !tag.equals("VBP")) {
      return false;
    }
    boolean isPast =
        work.relations[token].equals("conj")
            && work.heads[token] >= 0
            && tag(work, work.heads[token]).equals("VBD");
    for (int i = Math.max(0, token - CLAUSE); i < token; i++) {
      if (work.heads[i] == token && work.relations[i].equals("nsubj")) {
        isPast =
            tag.equals("VBP")
                && (tag(work, i).equals("NN")
                    || tag(work, i).equals("NNP")
                    || SINGULAR.contains(work.tokens.clues.lower[i]));
      } else if (work.heads[i] == token
          && (work.relations[i].equals("aux") || work.relations[i].equals("mark"))) {
        isPast = false;
      }
    }
    return isPast;
  }

  private String tag(Work work, int token) {
    return tags.get(work.pairs[token]).get(1);
  }
}
