package org.cuteforce.ud.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.model.internal.Scorer;
import org.cuteforce.ud.UdWord;

/** Tags, parses, labels and lemmatizes one sentence after another. Not thread-safe. */
public final class UdParser {
  /** The beam's width and reach. After a network, the dependencies take little of the time. */
  private static final int WIDTH = 4;

  private static final int REACH = 90;
  private static final int WIDTH_AFTER_NETWORK = 16;
  private static final int REACH_AFTER_NETWORK = 350;

  private final UdModel model;
  private final Atoms<TokenAtom> atoms = new Atoms<>(TokenAtom.class);
  private final ArcSearch search;
  private final Chooser pairs;
  private final Chooser relations;
  private final Chooser features;
  private final Chooser edits;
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

    String among(int[] classes) {
      return names.get(Classifier.best(scorer, atoms, classes));
    }

    String name() {
      return among(all);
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
    edits = new Chooser(model.edits());
    tags = pairs.names.stream().map(pair -> List.of(pair.split(" ", 2))).toList();
  }

  /** Returns a word for each token, which together are one tree. There must be a token. */
  public List<UdWord> parse(Clues clues) {
    Tokens tokens = new Tokens(clues);
    int[] chosen = new int[clues.size];
    for (int i = 0; i < clues.size; i++) {
      tokens.describeWord(i, atoms);
      chosen[i] = pairs.best();
      tokens.setPair(i, pairs.names.get(chosen[i]));
    }
    int[] heads = search.parse(tokens);
    tokens.setHeads(heads);
    String[] labels = new String[clues.size];
    for (int i = 0; i < clues.size; i++) {
      tokens.describe(i, atoms);
      labels[i] = heads[i] == UdWord.ROOT ? "root" : relations.name();
      tokens.setRelation(i, labels[i]);
    }
    UdWord[] words = new UdWord[clues.size];
    for (int i = 0; i < clues.size; i++) {
      tokens.describe(i, atoms);
      List<String> pair = tags.get(chosen[i]);
      words[i] =
          new UdWord(
              lemma(tokens, i, pairs.names.get(chosen[i])),
              pair.get(0),
              pair.get(1),
              features.among(model.featuresOfPair().get(chosen[i])),
              heads[i],
              labels[i]);
    }
    return List.of(words);
  }

  private String lemma(Tokens tokens, int token, String pair) {
    String form = tokens.clues.forms[token];
    String edit = model.lemmas().get(UdModel.lemmaKey(form, pair));
    if (edit == null) {
      // A name is mostly listed with a capital, and any other word without.
      String usual =
          pair.startsWith("PROPN")
              ? Edits.apply(Edits.CAPITALIZE, form)
              : tokens.clues.lower[token];
      String listed = model.lemmas().get(UdModel.lemmaKey(usual, pair));
      if (listed != null) {
        return Edits.apply(listed, usual);
      }
      tokens.describeStem(token, atoms);
      edit = edits.name();
    }
    return Edits.apply(edit, form);
  }
}
