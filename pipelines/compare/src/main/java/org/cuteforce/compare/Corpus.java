package org.cuteforce.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.name.Name;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.profile.Profile;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.syntax.Dependency;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.train.corpus.GoldChains;
import org.cuteforce.train.corpus.GoldChains.Link;
import org.cuteforce.train.corpus.GoldDependencies;
import org.cuteforce.train.corpus.GoldNames;
import org.cuteforce.train.corpus.GoldTree;
import org.cuteforce.train.corpus.PennTree;
import org.cuteforce.train.corpus.PennTrees;
import org.cuteforce.train.corpus.Treebank;
import org.cuteforce.ud.UdWord;
import org.jspecify.annotations.Nullable;

/** The sentences to parse, with their gold trees where there are any. Not thread-safe. */
public final class Corpus {
  private static final Pattern BRACKET_NAME = Pattern.compile("[LR][RSC]B");

  /**
   * A sentence with the tokens that every parser gets.
   *
   * @param names its gold names, or null
   * @param links its gold mentions, at their offsets in its document
   * @param opens whether a document begins with it
   */
  record Item(
      Sentence sentence,
      @Nullable Gold gold,
      List<UdWord> universal,
      @Nullable List<Name> names,
      List<Link> links,
      boolean opens) {
    Item(Sentence sentence, @Nullable Gold gold) {
      this(sentence, gold, List.of(), null, List.of(), false);
    }

    boolean hasGold() {
      return gold != null || !universal.isEmpty() || names != null;
    }
  }

  /**
   * A gold tree.
   *
   * @param tokens its words, which in a Penn file may be cut otherwise than the parsers' tokens
   * @param governors as in {@link Parse}; none for a Penn file, which has no heads
   */
  record Gold(
      PennTree tree,
      List<Token> tokens,
      List<Integer> governors,
      @Nullable Derivation derivation) {}

  private final List<Item> items = new ArrayList<>();

  /** Returns whether a path holds trees rather than text: a folder, or a {@code .mrg} file. */
  public static boolean isTreebank(Path path) throws IOException {
    return isUniversal(path)
        || GoldNames.areIn(path)
        || Files.isDirectory(path)
        || PennTrees.areIn(path);
  }

  /** Returns whether a file is named as CoNLL-U. */
  public static boolean isUniversal(Path path) {
    return path.toString().matches("(?is).*\\.conllu(\\.gz)?");
  }

  /** Adds a sentence without a gold tree, unless it is blank. */
  public void add(Sheet sheet) {
    if (!sheet.sentence().tokens().isEmpty()) {
      items.add(
          new Item(sheet.sentence(), null, List.of(), null, List.of(), !sheet.place().follows()));
    }
  }

  /** Adds the sentences of a Penn file, of a folder of such files, or of profiles. */
  public void addTreebank(Path path) throws IOException {
    int before = items.size();
    if (isUniversal(path)) {
      GoldChains.ofTreebank(path).forEach(this::addDocument);
    } else if (GoldNames.areIn(path)) {
      for (GoldNames one : GoldNames.read(path)) {
        items.add(new Item(one.sentence(), null, List.of(), one.names(), List.of(), true));
      }
    } else if (Files.isDirectory(path) && !PennTrees.areIn(path)) {
      addProfiles(Profile.find(path));
    } else {
      PennTrees.read(path).forEach(this::addPenn);
    }
    if (items.size() == before) {
      throw new IOException(path + ": no gold tree");
    }
  }

  private void addDocument(GoldChains document) {
    NavigableMap<Long, List<Link>> links = new TreeMap<>();
    for (GoldDependencies tree : document.trees()) {
      links.put(tree.sentence().offset(), new ArrayList<>());
    }
    document.links().forEach(link -> links.floorEntry(link.from()).getValue().add(link));
    for (GoldDependencies tree : document.trees()) {
      long offset = tree.sentence().offset();
      items.add(
          new Item(
              tree.sentence(),
              null,
              tree.words(),
              null,
              links.getOrDefault(offset, List.of()),
              offset == links.firstKey()));
    }
  }

  private void addPenn(PennTree tree) {
    Sentence joined = PennSpacing.join(tree);
    Gold gold = new Gold(tree, joined.tokens(), List.of(), null);
    items.add(new Item(Tokenizer.sentence(joined.text()), gold));
  }

  private void addProfiles(List<Path> profiles) throws IOException {
    Model model = Model.embedded();
    CuteForce stages = CuteForce.of(model, ParserOptions.defaults());
    for (Path profile : profiles) {
      for (GoldTree tree : Treebank.read(profile, model)) {
        Sentence sentence = Tokenizer.sentence(tree.text());
        Analysis gold =
            Sheet.of(
                sentence,
                stages.parseAll(List.of(sentence), Layers.POS_TAGS).get(0).posTags(),
                tree.derivation());
        // As in a Penn file, a sentence without a letter or a digit gives no tree.
        if (sentence.text().codePoints().anyMatch(PennTree::isAlphanumeric)) {
          PennTree penn = PennTree.of(gold.constituents());
          if (penn.words().size() != sentence.tokens().size()) {
            throw new IOException(profile + ": no bracketed tree fits the item " + tree.text());
          }
          List<Integer> governors =
              gold.get(Layers.RULE_DEPENDENCIES).stream().map(Dependency::head).toList();
          items.add(
              new Item(sentence, new Gold(penn, sentence.tokens(), governors, tree.derivation())));
        }
      }
    }
  }

  /**
   * Replaces each sentence by the treebank's with the same letters and digits, if there is one.
   *
   * @return how many sentences are left without a gold tree
   */
  public int takeGoldFrom(Corpus treebank) {
    Map<String, Deque<Item>> trees = new HashMap<>();
    for (Item tree : treebank.items) {
      trees.computeIfAbsent(key(tree), unused -> new ArrayDeque<>()).add(tree);
    }
    items.replaceAll(
        item -> {
          Deque<Item> same = trees.get(key(item));
          // A sentence that recurs gets its trees in their order.
          return same == null ? item : same.size() > 1 ? same.removeFirst() : same.getFirst();
        });
    return (int) items.stream().filter(item -> !item.hasGold()).count();
  }

  /**
   * A tree has its accents composed, and cannot tell a bracket from the bracket's name in a text.
   * So neither counts.
   */
  private static String key(Item item) {
    StringBuilder key = new StringBuilder();
    Normalizer.normalize(item.sentence.text(), Normalizer.Form.NFC)
        .codePoints()
        .filter(PennTree::isAlphanumeric)
        .forEach(key::appendCodePoint);
    return BRACKET_NAME.matcher(key).replaceAll("");
  }

  /** Drops all but the first sentences. */
  public void limit(int count) {
    items.subList(Math.min(count, items.size()), items.size()).clear();
  }

  /** Returns the number of sentences. */
  public int size() {
    return items.size();
  }

  List<Item> items() {
    return items;
  }
}
