package org.cuteforce.train.internal.teach;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.name.Name;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.ud.UdWord;

/** Some words of a labelled sentence, on their way to being a sentence by themselves. */
final class Cutting {
  /** What a clause does without, and what it also loses if it would be too long. */
  private static final Set<String> LOOSE =
      Set.of(
          "appos",
          "parataxis",
          "advcl",
          "discourse",
          "vocative",
          "dislocated",
          "list",
          "dep",
          "reparandum",
          "orphan");

  private static final Set<String> SPARE = Set.of("nmod", "acl", "acl:relcl", "advcl:relcl");
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}'’$%&-][\\p{L}\\p{N}'’.,-]*");

  private final Labelled source;
  final int root;

  /** The words that are kept, by their places in the source. */
  private final SortedMap<Integer, UdWord> kept = new TreeMap<>();

  /** Starts with one word alone. */
  Cutting(Labelled source, int root) {
    this.source = source;
    this.root = root;
    kept.put(root, word(root));
  }

  UdWord word(int token) {
    return source.words().get(token);
  }

  /** Returns the children that a word has in the source. */
  List<Integer> children(int head) {
    return IntStream.range(0, source.words().size())
        .filter(i -> word(i).head() == head)
        .boxed()
        .toList();
  }

  /** Returns those of them whose relation is one of some. */
  List<Integer> children(int head, String relations) {
    return children(head).stream().filter(i -> word(i).relation().matches(relations)).toList();
  }

  /** Keeps a phrase without its marks and loose parts, and if it is to be terse without more. */
  void keep(int head, boolean terse) {
    kept.put(head, word(head));
    for (int child : children(head)) {
      UdWord word = word(child);
      boolean isSpare = terse && SPARE.contains(word.relation());
      boolean isMark = word.upos().equals("PUNCT") && !word.xpos().equals("HYPH");
      if (!LOOSE.contains(word.relation()) && !isSpare && !isMark) {
        keep(child, terse);
      }
    }
  }

  void drop(Predicate<UdWord> isUnwanted) {
    kept.entrySet()
        .removeIf(one -> isUnwanted.test(one.getValue()) && children(one.getKey()).isEmpty());
  }

  /** Keeps a verb in another form. */
  void inflect(int verb, String form, String xpos, String features) {
    UdWord old = word(verb);
    kept.put(
        verb,
        new UdWord(form, old.lemma(), old.upos(), xpos, features, old.head(), old.relation()));
  }

  int size() {
    return kept.size();
  }

  /** Returns the relations of the clauses in it and of their parts, in order. */
  String shape() {
    return kept.entrySet().stream()
        .filter(
            one ->
                one.getKey() == root
                    || one.getValue().head() == root
                    || word(one.getValue().head()).upos().equals("VERB")
                    || one.getValue().upos().equals("VERB"))
        .map(one -> one.getKey() == root ? one.getValue().upos() : one.getValue().relation())
        .collect(Collectors.joining(" "));
  }

  /**
   * Returns the sentence with the source's labels, and with no derivation. There is none if it has
   * odd signs, or a list that has lost its commas.
   */
  Optional<Labelled> finish(boolean period) {
    List<Integer> places = List.copyOf(kept.keySet());
    if (!kept.values().stream().allMatch(word -> PLAIN.matcher(word.form()).matches())
        || places.stream().anyMatch(token -> children(token, "conj").size() > 1 && token != root)
        || word(places.get(0)).xpos().startsWith("W")) {
      return Optional.empty();
    }
    StringBuilder text = new StringBuilder();
    List<Token> tokens = new ArrayList<>();
    List<UdWord> words = new ArrayList<>();
    kept.forEach(
        (token, word) -> {
          boolean opens = words.isEmpty();
          String form =
              opens
                  ? Character.toUpperCase(word.form().charAt(0)) + word.form().substring(1)
                  : word.form();
          int begin = text.append(opens || isGlued(token) ? "" : " ").length();
          tokens.add(new Token(begin, text.append(form).length()));
          words.add(
              new UdWord(
                  form,
                  word.lemma(),
                  word.upos(),
                  word.xpos(),
                  word.features(),
                  token == root ? UdWord.ROOT : places.indexOf(word.head()),
                  token == root ? "root" : word.relation()));
        });
    if (period && text.charAt(text.length() - 1) != '.') {
      tokens.add(new Token(text.length(), text.append('.').length()));
      words.add(new UdWord(".", ".", "PUNCT", ".", "", places.indexOf(root), "punct"));
    }
    List<Name> names =
        source.names().stream()
            .filter(
                name -> kept.subMap(name.first(), name.end()).size() == name.end() - name.first())
            .map(
                name ->
                    new Name(
                        places.indexOf(name.first()),
                        places.indexOf(name.end() - 1) + 1,
                        name.type()))
            .toList();
    Derivation none = new Derivation(Derivation.FRAGMENTS, List.of(), 0, "", false, null);
    return Optional.of(
        new Labelled(new Sentence(text.toString(), 0, tokens), none, words, names, source.types()));
  }

  private boolean isGlued(int token) {
    List<Token> spans = source.sentence().tokens();
    return kept.containsKey(token - 1) && spans.get(token - 1).end() == spans.get(token).begin();
  }
}
