package org.cuteforce.entity.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cuteforce.name.Name;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.ud.UdWord;

/** Sentences with their trees, written as {@code form|tag|head|relation}, with heads from 1. */
final class Trees {
  private static final Lexicon.Entry PERSON =
      new Lexicon.Entry(18, "person", Lexicon.Entry.PERSON, Gender.UNKNOWN, 0);
  static final Lexicon LEXICON = Lexicon.of(Map.of("lawyer", PERSON), Map.of());

  private static final Map<String, String> UPOS =
      Map.of(
          "NNP", "PROPN", "NN", "NOUN", "NNS", "NOUN", "PRP", "PRON", "PRP$", "PRON", "DT", "DET",
          "IN", "ADP", "CD", "NUM", "CC", "CCONJ", ".", "PUNCT");

  private Trees() {}

  static Markables read(String tree, Name... names) {
    StringBuilder text = new StringBuilder();
    List<Token> tokens = new ArrayList<>();
    List<UdWord> words = new ArrayList<>();
    for (String word : tree.split(" ", -1)) {
      String[] cells = word.split("\\|", -1);
      tokens.add(new Token(text.length(), text.append(cells[0]).length()));
      text.append(' ');
      String upos = UPOS.getOrDefault(cells[1], "VERB");
      words.add(
          new UdWord(
              cells[0], cells[0], upos, cells[1], "", Integer.parseInt(cells[2]) - 1, cells[3]));
    }
    return MentionFinder.find(
        new Sentence(text.toString(), 0, tokens), words, List.of(names), LEXICON);
  }

  static Name person(int first, int end) {
    return new Name(first, end, "person");
  }
}
