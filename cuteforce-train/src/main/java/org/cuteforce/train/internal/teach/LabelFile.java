package org.cuteforce.train.internal.teach;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.name.Name;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.train.internal.grammar.Examples;
import org.cuteforce.train.internal.network.Checkpoint;
import org.cuteforce.train.internal.network.Chunks;
import org.cuteforce.ud.UdWord;

/**
 * Some labelled sentences, as numbers and one table of strings, in the container of a model file.
 */
public final class LabelFile {
  /** The ending of each file in a folder of labels. */
  public static final String ENDING = ".labels";

  private static final int VERSION = 2;

  private final Map<String, Integer> symbols = new LinkedHashMap<>();
  private final IntList numbers = new IntArrayList();

  private LabelFile() {}

  /** Returns the contents of a file. A derivation's MRS and score are not kept. */
  public static ModelOutput write(List<Labelled> sentences) {
    LabelFile file = new LabelFile();
    sentences.forEach(file::add);
    ModelOutput out = new ModelOutput();
    out.write(VERSION);
    out.write(file.symbols.keySet().toArray(new String[0]));
    out.write(file.numbers.toIntArray());
    return out;
  }

  private void add(Labelled one) {
    add(one.sentence().text(), one.derivation().root());
    add(one.derivation().validated() ? 1 : 0, one.words().size());
    for (int i = 0; i < one.words().size(); i++) {
      UdWord word = one.words().get(i);
      add(one.sentence().tokens().get(i).begin(), one.sentence().tokens().get(i).end());
      add(word.lemma(), word.upos(), word.xpos(), word.features());
      add(word.head());
      add(word.relation());
    }
    List<Node> nodes = Examples.postOrder(one.derivation());
    add(nodes.size());
    for (Node node : nodes) {
      if (node instanceof Phrase phrase) {
        add(phrase.daughters().size(), phrase.begin(), phrase.end());
        add(phrase.rule());
        add(phrase.head());
      } else if (node instanceof LexicalItem item) {
        add(0, item.begin(), item.end());
        add(item.entry(), item.type(), String.join(" ", item.rules()));
      }
    }
    add(one.names().size());
    for (Name name : one.names()) {
      add(name.first(), name.end());
      add(name.type());
    }
    add(String.join("\n", new TreeSet<>(one.types())));
  }

  private void add(int... values) {
    numbers.addAll(IntList.of(values));
  }

  private void add(String... strings) {
    for (String string : strings) {
      numbers.add((int) symbols.computeIfAbsent(string, unused -> symbols.size()));
    }
  }

  /** Returns the files of some folders, in order. */
  public static List<Path> list(List<Path> folders) throws IOException {
    List<Path> all = new ArrayList<>();
    for (Path folder : folders) {
      try (Stream<Path> entries = Files.list(folder)) {
        if (!all.addAll(
            entries.filter(file -> file.toString().endsWith(ENDING)).sorted().toList())) {
          throw new IOException(folder + ": no labels; `cuteforce train --unlabelled` makes them");
        }
      }
    }
    return all;
  }

  /** Returns the texts of the sentences in some files. */
  public static List<String> texts(List<Path> files) throws IOException {
    return Chunks.map(
        files,
        1,
        one -> read(one.get(0)).stream().map(each -> each.sentence().text()).toList(),
        share -> {});
  }

  /** Reads one file. Version 1 has no names. */
  public static List<Labelled> read(Path file) throws IOException {
    ModelInput in = Checkpoint.readAny(file);
    int version = in.readInt();
    if (version < 1 || version > VERSION) {
      throw new IOException(
          file + ": labels of version " + version + ", which this release cannot read");
    }
    String[] symbols = in.readStrings();
    IntBuffer numbers = IntBuffer.wrap(in.readInts());
    List<Labelled> sentences = new ArrayList<>();
    while (numbers.hasRemaining()) {
      sentences.add(read(numbers, () -> symbols[numbers.get()], version > 1));
    }
    return sentences;
  }

  private static Labelled read(IntBuffer numbers, Supplier<String> strings, boolean named) {
    String text = strings.get();
    String root = strings.get();
    boolean validated = numbers.get() == 1;
    List<Token> tokens = new ArrayList<>();
    List<UdWord> words = new ArrayList<>();
    for (int left = numbers.get(); left > 0; left--) {
      Token token = new Token(numbers.get(), numbers.get());
      tokens.add(token);
      words.add(
          new UdWord(
              text.substring(token.begin(), token.end()),
              strings.get(),
              strings.get(),
              strings.get(),
              strings.get(),
              numbers.get(),
              strings.get()));
    }
    List<Node> stack = new ArrayList<>();
    for (int left = numbers.get(); left > 0; left--) {
      List<Node> daughters = stack.subList(stack.size() - numbers.get(), stack.size());
      Node node =
          daughters.isEmpty()
              ? new LexicalItem(
                  numbers.get(), numbers.get(), strings.get(), strings.get(), rules(strings.get()))
              : new Phrase(numbers.get(), numbers.get(), strings.get(), daughters, numbers.get());
      daughters.clear();
      stack.add(node);
    }
    List<Name> names = new ArrayList<>();
    for (int left = named ? numbers.get() : 0; left > 0; left--) {
      names.add(new Name(numbers.get(), numbers.get(), strings.get()));
    }
    Set<String> types =
        named ? strings.get().lines().collect(Collectors.toUnmodifiableSet()) : Set.of();
    return new Labelled(
        new Sentence(text, 0, tokens),
        new Derivation(root, stack, 0, "", validated, null),
        words,
        names,
        types);
  }

  private static List<String> rules(String joined) {
    return joined.isEmpty() ? List.of() : List.of(joined.split(" ", -1));
  }
}
