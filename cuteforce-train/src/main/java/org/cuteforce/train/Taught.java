package org.cuteforce.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.tag.internal.LinearPosTagger;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.train.corpus.GoldTree;
import org.cuteforce.train.internal.corpus.ConlluSentence;
import org.cuteforce.train.internal.grammar.Examples;
import org.cuteforce.train.internal.network.Chunks;
import org.cuteforce.train.internal.tag.TaggedExample;
import org.cuteforce.train.internal.teach.Commands;
import org.cuteforce.train.internal.teach.LabelFile;
import org.cuteforce.train.internal.teach.Labelled;
import org.cuteforce.ud.UdWord;
import org.jspecify.annotations.Nullable;

/** What a student takes from a teacher's labels. Not thread-safe. */
final class Taught {
  private static final String RELATIVE_THAT = "n_-_pr-rel-nwh_le";

  /** How many times a tree with a {@linkplain #hasFarGap far gap} is shown. */
  private static final int GAP_WEIGHT = 4;

  private final List<GoldTree> trees = new ArrayList<>();
  private final List<ConlluSentence> tagged = new ArrayList<>();
  private final StringBuilder record = new StringBuilder();

  private Taught() {}

  /** Reads a folder of labels; without one, nothing is taught. */
  static Taught read(@Nullable Path folder) throws IOException {
    Taught taught = new Taught();
    if (folder != null) {
      List<Labelled> all = LabelFile.readAll(folder);
      TrainingData.describe(
          "model-labelled",
          "sentences",
          all.stream().map(one -> one.sentence().text()),
          taught.record);
      // A teacher that had the grammar has marked the trees that unify, which are more often right.
      boolean filtered = all.stream().anyMatch(one -> one.derivation().validated());
      all.forEach(one -> taught.add(one, !filtered || one.derivation().validated()));
    }
    return taught;
  }

  private void add(Labelled one, boolean trusted) {
    List<Token> tokens = one.sentence().tokens();
    List<String> tags = one.words().stream().map(UdWord::xpos).toList();
    tagged.add(new ConlluSentence(one.sentence(), tags, false));
    if (trusted && one.derivation().isSpanning()) {
      GoldTree tree = new GoldTree(one.sentence().text(), one.derivation());
      trees.addAll(Collections.nCopies(hasFarGap(one.derivation()) ? GAP_WEIGHT : 1, tree));
      Commands.in(one)
          .ifPresent(
              command -> {
                int begin = command.derivation().nodes().get(0).begin();
                int first = (int) tokens.stream().filter(token -> token.begin() < begin).count();
                trees.add(command);
                tagged.add(
                    new ConlluSentence(
                        new Sentence(command.text(), 0, tokens.subList(first, tokens.size())),
                        tags.subList(first, tags.size()),
                        false));
              });
    }
  }

  /**
   * Returns whether a relative clause that opens with <i>that</i> lacks a complement. It looks like
   * a noun's own clause until its end, and is too rare for a student to expect.
   */
  private static boolean hasFarGap(Derivation tree) {
    List<Node> nodes = Examples.postOrder(tree);
    return nodes.stream().anyMatch(n -> n instanceof Phrase p && p.rule().equals("hd_xcmp_c"))
        && nodes.stream()
            .anyMatch(n -> n instanceof LexicalItem item && item.type().equals(RELATIVE_THAT));
  }

  boolean isEmpty() {
    return record.isEmpty();
  }

  /** Returns the line for a model's record. */
  String record() {
    return record.toString();
  }

  List<ConlluSentence> tagged() {
    return tagged;
  }

  /**
   * Returns the trees that a model's grammar can build, as its dictionary and POS tagger see them.
   */
  List<TaggedExample> examples(Parts model) throws IOException {
    Grammar grammar = model.get(ModelParts.GRAMMAR).grammar();
    return Chunks.map(
        trees,
        5000,
        chunk -> {
          LinearPosTagger tagger = new LinearPosTagger(model.get(ModelParts.POS));
          return Examples.of(chunk, grammar).stream()
              .filter(
                  example ->
                      example.readings().stream()
                          .allMatch(reading -> reading.tag() != Index.ABSENT))
              .map(example -> TaggedExample.of(example, model.get(ModelParts.DICTIONARY), tagger))
              .toList();
        },
        share -> {});
  }
}
