package org.cuteforce.compare;

import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceChain;
import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceLink;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Gpe;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Location;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Organization;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Person;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.cuteforce.text.Sentence;
import org.cuteforce.train.corpus.GoldChains.Link;
import org.cuteforce.train.corpus.PennTree;
import org.cuteforce.type.Derivation;
import org.cuteforce.type.OverlayScore;
import org.cuteforce.uima.Derivations;
import org.jspecify.annotations.Nullable;

/** Reads one sentence of a view through DKPro's types, and so treats all parsers alike. */
final class ViewReader {
  private final JCas view;
  private final int begin;
  private final int end;
  private final List<Token> tokens;

  /** From a token's offset to its index. */
  private final NavigableMap<Integer, Integer> indices = new TreeMap<>();

  private final Map<Annotation, OverlayScore> scores = new HashMap<>();

  private ViewReader(JCas view, int begin, int end) {
    this.view = view;
    this.begin = begin;
    this.end = end;
    tokens = select(Token.class);
    tokens.forEach(token -> indices.put(token.getBegin(), indices.size()));
    select(OverlayScore.class).forEach(score -> scores.put(score.getNode(), score));
  }

  /** Returns the number of each link's chain. */
  static Map<CoreferenceLink, Integer> chains(JCas view) {
    Map<CoreferenceLink, Integer> numbers = new HashMap<>();
    for (CoreferenceChain chain : view.select(CoreferenceChain.class).asList()) {
      int number = numbers.size();
      CoreferenceLink link = chain.getFirst();
      while (link != null && numbers.putIfAbsent(link, number) == null) {
        link = link.getNext();
      }
    }
    return numbers;
  }

  /** Reads the sentence that begins at an offset of a view, with that view's {@link #chains}. */
  static Parse read(JCas view, int begin, Sentence sentence, Map<CoreferenceLink, Integer> chains) {
    ViewReader reader = new ViewReader(view, begin, begin + sentence.text().length());
    List<Parse.Word> words = reader.words();
    return new Parse(
        words,
        reader.phrases(),
        reader.select(Derivation.class).stream()
            .min(Comparator.comparingInt(Derivation::getRank))
            .map(Derivations::read)
            .orElse(null),
        view.select(NamedEntity.class).isEmpty() ? null : reader.names(words),
        reader.select(CoreferenceLink.class).stream()
            .filter(chains::containsKey)
            .map(
                link ->
                    new Link(
                        sentence.from(link.getBegin() - begin),
                        sentence.to(link.getEnd() - begin),
                        chains.getOrDefault(link, 0)))
            .toList());
  }

  /** Corpora differ on a leading "the" and a closing possessive, so neither counts. */
  private Set<Parse.Span> names(List<Parse.Word> words) {
    Set<Parse.Span> names = new HashSet<>();
    for (NamedEntity name : select(NamedEntity.class)) {
      String type =
          name instanceof Person
              ? "person"
              : name instanceof Organization
                  ? "organization"
                  : name instanceof Location || name instanceof Gpe ? "location" : "";
      List<Integer> own = List.copyOf(indices.subMap(name.getBegin(), name.getEnd()).values());
      if (!type.isEmpty() && !own.isEmpty()) {
        int first = own.get(0);
        int last = own.get(own.size() - 1);
        first += first < last && words.get(first).form().equalsIgnoreCase("the") ? 1 : 0;
        last -= first < last && words.get(last).form().matches("['’][sS]") ? 1 : 0;
        names.add(new Parse.Span(words.get(first).from(), words.get(last).to(), type));
      }
    }
    return names;
  }

  private <T extends Annotation> List<T> select(Class<T> type) {
    return view.select(type).coveredBy(begin, end).asList();
  }

  private List<Parse.Word> words() {
    String[] relations = new String[tokens.size()];
    Arrays.fill(relations, "");
    int[] governors = governors(relations);
    List<Parse.Word> words = new ArrayList<>();
    int from = 0;
    for (Token token : tokens) {
      String form = token.getCoveredText();
      int to = from + (int) form.codePoints().filter(PennTree::isAlphanumeric).count();
      String tag = Objects.requireNonNullElse(token.getPosValue(), "?");
      words.add(
          new Parse.Word(
              form,
              tag,
              from,
              to,
              governors[words.size()],
              scores(token),
              relations[words.size()],
              Objects.requireNonNullElse(token.getLemmaValue(), "")));
      from = to;
    }
    return words;
  }

  private int[] governors(String[] relations) {
    int[] governors = new int[tokens.size()];
    Arrays.fill(governors, Parse.NONE);
    for (OverlayScore score : scores.values()) {
      if (score.getNode() instanceof Constituent phrase) {
        for (Annotation child : phrase.getChildren()) {
          OverlayScore below = scores.get(child);
          Annotation head = below == null ? child : below.getHead();
          if (!head.equals(score.getHead())) {
            governors[index(head)] = index(score.getHead());
          }
        }
        if (phrase.getParent() == null) {
          governors[index(score.getHead())] = Parse.ROOT;
        }
      }
    }
    for (Dependency link : select(Dependency.class)) {
      int dependent = index(link.getDependent());
      if (dependent >= 0 && !DependencyFlavor.ENHANCED.equals(link.getFlavor())) {
        int governor = index(link.getGovernor());
        relations[dependent] = Objects.requireNonNullElse(link.getDependencyType(), "");
        governors[dependent] = governor == dependent ? Parse.ROOT : governor;
      }
    }
    return governors;
  }

  private int index(@Nullable Annotation token) {
    return token == null ? Parse.NONE : indices.getOrDefault(token.getBegin(), Parse.NONE);
  }

  private List<Parse.Phrase> phrases() {
    List<Parse.Phrase> phrases = new ArrayList<>();
    for (Constituent phrase : mothersFirst()) {
      Map.Entry<Integer, Integer> first = indices.ceilingEntry(phrase.getBegin());
      Map.Entry<Integer, Integer> last = indices.lowerEntry(phrase.getEnd());
      if (first != null && last != null && first.getValue() <= last.getValue()) {
        phrases.add(
            new Parse.Phrase(
                Objects.requireNonNullElse(
                    phrase.getConstituentType(), phrase.getType().getShortName()),
                Objects.requireNonNullElse(phrase.getSyntacticFunction(), ""),
                first.getValue(),
                last.getValue() + 1,
                scores(phrase)));
      }
    }
    phrases.sort(Comparator.comparingInt(Parse.Phrase::first).thenComparingInt(p -> -p.end()));
    return phrases;
  }

  /** The index does not say which of two constituents with one span is above the other. */
  private Set<Constituent> mothersFirst() {
    List<Constituent> all = select(Constituent.class);
    Set<Constituent> daughters = new HashSet<>();
    all.forEach(phrase -> daughters.addAll(daughters(phrase)));
    Deque<Constituent> pending = new ArrayDeque<>();
    all.stream().filter(phrase -> !daughters.contains(phrase)).forEach(pending::add);
    Set<Constituent> ordered = new LinkedHashSet<>();
    while (!pending.isEmpty()) {
      Constituent next = pending.remove();
      if (ordered.add(next)) {
        pending.addAll(daughters(next));
      }
    }
    return ordered;
  }

  private static List<Constituent> daughters(Constituent phrase) {
    List<Constituent> daughters = new ArrayList<>();
    if (phrase.getChildren() != null) {
      for (Annotation child : phrase.getChildren()) {
        if (child instanceof Constituent daughter) {
          daughters.add(daughter);
        }
      }
    }
    return daughters;
  }

  private String scores(Annotation node) {
    OverlayScore score = scores.get(node);
    if (score == null) {
      return "";
    }
    String tests = Objects.requireNonNullElse(score.getTests(), "");
    String verdicts = tests.replaceAll("([-+]1) (\\S+) ([^;]+);?", "\n$1 from the test $3 [$2]");
    return (node instanceof Token ? "" : "\nScore within: " + score.getScore()) + verdicts;
  }
}
