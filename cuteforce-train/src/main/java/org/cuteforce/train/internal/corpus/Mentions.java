package org.cuteforce.train.internal.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cuteforce.conllu.ConlluReader;
import org.cuteforce.train.corpus.GoldDependencies;
import org.cuteforce.ud.ConlluBlock;
import org.cuteforce.ud.UdWord;

/**
 * Reads names off the typed mentions of a treebank such as GUM. A mention is a whole phrase, so it
 * shows the type of a proper noun that heads it, and leaves the ends of the name open.
 */
final class Mentions {
  private static final Pattern ENTITY = Pattern.compile("(?:^|\\|)Entity=([^|]*)");
  private static final Pattern BRACKET =
      Pattern.compile("\\(([^-()]+)-([^-()]+)[^()]*(\\))?|([^()]+)\\)");
  private static final Map<String, String> TYPES =
      Map.of("person", "person", "organization", "organization", "place", "location");
  private static final String OTHER = "other";
  private static final Mark OUTSIDE =
      new Mark(Mark.Position.OUTSIDE, Set.of("person", "organization", "location", OTHER));

  /** The words that a name may have between its proper nouns. */
  private static final Set<String> LINKS =
      Set.of("of", "for", "and", "&", "the", "on", "-", "'s", "’s");

  private record Mention(String id, int first, int end, String type) {}

  private Mentions() {}

  static List<Annotation> read(Path file) throws IOException {
    List<ConlluBlock> blocks = ConlluReader.readAll(file);
    List<GoldDependencies> trees = GoldDependencies.read(file);
    return IntStream.range(0, blocks.size())
        .mapToObj(
            i ->
                Annotation.ofNames(
                    trees.get(i).sentence(), marks(trees.get(i).words(), mentions(blocks.get(i)))))
        .toList();
  }

  /** Returns the longest first. */
  private static List<Mention> mentions(ConlluBlock block) {
    List<Mention> open = new ArrayList<>();
    List<Mention> closed = new ArrayList<>();
    List<List<String>> rows = block.words();
    for (int token = 0; token < rows.size(); token++) {
      Matcher entity = ENTITY.matcher(rows.get(token).get(ConlluBlock.MISC));
      Matcher bracket = BRACKET.matcher(entity.find() ? entity.group(1) : "");
      while (bracket.find()) {
        if (bracket.group(1) != null) {
          (bracket.group(3) == null ? open : closed)
              .add(new Mention(bracket.group(1), token, token + 1, bracket.group(2)));
        }
        int last =
            open.stream()
                .map(Mention::id)
                .toList()
                .lastIndexOf(bracket.group(4) == null ? "" : bracket.group(4));
        if (last >= 0) {
          Mention opened = open.remove(last);
          closed.add(new Mention(opened.id, opened.first, token + 1, opened.type));
        }
      }
    }
    closed.sort(Comparator.comparingInt(mention -> mention.first - mention.end));
    return closed;
  }

  private static List<Mark> marks(List<UdWord> words, List<Mention> mentions) {
    Mark[] marks = new Mark[words.size()];
    Arrays.setAll(marks, token -> isProper(words.get(token)) ? Mark.UNKNOWN : OUTSIDE);
    BitSet named = new BitSet();
    for (Mention mention : mentions) {
      int head = mention.first;
      while (words.get(head).head() >= mention.first && words.get(head).head() < mention.end) {
        head = words.get(head).head();
      }
      if (isProper(words.get(head)) && !named.get(head)) {
        int first = reach(words, head, mention.first - 1, -1);
        int end = reach(words, head, mention.end, 1) + 1;
        named.set(first, end);
        Arrays.fill(marks, first, end, mention.type.equals("time") ? OUTSIDE : Mark.UNKNOWN);
        if (!mention.type.equals("time")) {
          mark(words, head, first, end, TYPES.getOrDefault(mention.type, OTHER), marks);
        }
      }
    }
    return List.of(marks);
  }

  /** Corpora differ on whether a title belongs to a person's name, and here it may be the head. */
  private static void mark(
      List<UdWord> words, int head, int first, int end, String type, Mark[] marks) {
    Mark inside = new Mark(Mark.Position.ANYWHERE, Set.of(type));
    int last = head;
    while (last + 1 < end && words.get(last + 1).relation().startsWith("flat")) {
      last++;
    }
    marks[last] = inside;
    for (int token = first; token < head && type.equals(OTHER); token++) {
      marks[token] = words.get(token).relation().equals("amod") ? inside : marks[token];
    }
  }

  /** Returns the furthest proper noun that is linked to another, before a limit. */
  private static int reach(List<UdWord> words, int from, int limit, int step) {
    int furthest = from;
    for (int token = from + step; token != limit; token += step) {
      if (isProper(words.get(token))) {
        furthest = token;
      } else if (!LINKS.contains(words.get(token).form())) {
        break;
      }
    }
    return furthest;
  }

  private static boolean isProper(UdWord word) {
    return word.xpos().startsWith("NNP");
  }
}
