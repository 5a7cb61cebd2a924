package org.cuteforce.train.internal.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.WordClass;
import org.cuteforce.model.internal.Index;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.Rules;
import org.cuteforce.train.corpus.GoldTree;
import org.cuteforce.train.lexicon.Lexicon;

/** Numbers the constructions, supertags and entries of a treebank and its lexicon. */
public final class GrammarBuilder {
  private record Tag(String type, List<String> rules) {
    String frame() {
      return ErgNames.frame(type) + " frame";
    }

    String inflection() {
      return ErgNames.wordClass(type, rules) + " " + String.join(" ", rules);
    }
  }

  private final Map<String, Integer> ruleTraits = new LinkedHashMap<>();
  private final Map<String, Integer> ruleCounts = new LinkedHashMap<>();
  private final Map<Tag, Integer> tagCounts = new LinkedHashMap<>();
  private final Map<String, String> entryTypes = new TreeMap<>();

  private GrammarBuilder() {}

  /** Returns the names, the most frequent first, so that the hot weights lie close together. */
  public static Grammar build(List<GoldTree> trees, Lexicon lexicon) {
    GrammarBuilder builder = new GrammarBuilder();
    for (Lexicon.Entry entry : lexicon.entries()) {
      builder.entryTypes.put(entry.name(), entry.type());
    }
    for (GoldTree tree : trees) {
      Examples.postOrder(tree.derivation()).forEach(builder::count);
    }
    return new Grammar(builder.supertags(), builder.rules());
  }

  private void count(Node node) {
    if (node instanceof Phrase phrase) {
      ruleCounts.merge(phrase.rule(), 1, Integer::sum);
      ruleTraits.computeIfAbsent(
          phrase.rule(),
          rule -> ErgNames.traits(rule, phrase.daughters().size() == 2, phrase.head()));
    } else if (node instanceof LexicalItem item && !item.type().isEmpty()) {
      tagCounts.merge(new Tag(item.type(), ErgNames.withoutMarks(item.rules())), 1, Integer::sum);
      entryTypes.putIfAbsent(item.entry(), item.type());
    }
  }

  private Rules rules() {
    List<String> names = byCount(ruleCounts);
    return new Rules(
        names.toArray(new String[0]), names.stream().mapToInt(ruleTraits::get).toArray());
  }

  private Supertags supertags() {
    List<Tag> tags = byCount(tagCounts);
    Numbering parts = numberParts(tags);
    int partCount = parts.size();
    Numbering chains = new Numbering();
    Numbering symbols = new Numbering();
    int[] table = new int[Supertags.WIDTH * tags.size()];
    long[] keys = new long[tags.size()];
    for (int i = 0; i < keys.length; i++) {
      String type = tags.get(i).type();
      List<String> rules = tags.get(i).rules();
      String chain = String.join(" ", rules);
      WordClass wordClass = ErgNames.wordClass(type, rules);
      // An inflected word's symbol keeps its frame. Closed classes differ too much to be merged.
      String symbol = rules.isEmpty() ? type : ErgNames.frame(type) + rules.get(rules.size() - 1);
      int[] row = {
        parts.of(type),
        parts.of(tags.get(i).frame()),
        parts.of(tags.get(i).inflection()),
        chains.of(chain),
        wordClass.number(),
        symbols.of(symbol),
        ErgNames.complements(type, rules)
      };
      System.arraycopy(row, 0, table, Supertags.WIDTH * i, Supertags.WIDTH);
      keys[i] = Supertags.key(type, rules);
    }
    String[] entries = entryTypes.keySet().toArray(new String[0]);
    int[] typeOfEntry = Arrays.stream(entries).map(entryTypes::get).mapToInt(parts::of).toArray();
    return new Supertags(
        parts.names(), chains.names(), table, partCount, Index.of(keys), entries, typeOfEntry);
  }

  /** Numbers the parts of one category together, so that a word's weights share cache lines. */
  private static Numbering numberParts(List<Tag> byCount) {
    List<Tag> byCategory = new ArrayList<>(byCount);
    byCategory.sort(Comparator.comparing(tag -> tag.type().split("_", -1)[0]));
    Numbering parts = new Numbering();
    for (Tag tag : byCategory) {
      parts.of(tag.type());
      parts.of(tag.frame());
      parts.of(tag.inflection());
    }
    return parts;
  }

  private static <T> List<T> byCount(Map<T, Integer> counts) {
    List<Map.Entry<T, Integer>> entries = new ArrayList<>(counts.entrySet());
    entries.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
    return entries.stream().map(Map.Entry::getKey).toList();
  }
}
