package org.cuteforce.train.internal.entity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.entity.Mention;
import org.cuteforce.entity.internal.Lexicon;
import org.cuteforce.entity.internal.Markable;
import org.cuteforce.entity.internal.Markables;
import org.cuteforce.entity.internal.MentionFinder;
import org.cuteforce.entity.internal.Option;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;
import org.cuteforce.train.corpus.GoldChains;
import org.cuteforce.train.corpus.GoldChains.Coverage;
import org.cuteforce.train.corpus.GoldDependencies;
import org.cuteforce.train.corpus.MentionHeads;

/** A document's mentions as the parser finds them in its raw text, with their gold entities. */
public final class Lesson {
  final List<Markables> sentences = new ArrayList<>();
  final Coverage coverage;
  private final IdentityHashMap<Markable, Integer> entities = new IdentityHashMap<>();

  /** Takes the sheets of the document's text, with their dependencies and their names. */
  public Lesson(GoldChains gold, List<Sheet> sheets, Lexicon lexicon) {
    coverage = gold.coverage();
    MentionHeads heads =
        new MentionHeads(
            gold.trees().isEmpty()
                ? sheets.stream()
                    .map(sheet -> new GoldDependencies(sheet.sentence(), sheet.ud()))
                    .toList()
                : gold.trees());
    Map<Integer, Integer> byKey = heads.entities(gold.links());
    for (Sheet sheet : sheets) {
      Sentence sentence = sheet.sentence();
      Markables found = MentionFinder.find(sentence, sheet.ud(), sheet.get(Layers.NAMES), lexicon);
      sentences.add(found);
      for (Markable one : found.all()) {
        Integer entity =
            byKey.get(heads.key(sentence.from(one.span().begin()), sentence.to(one.span().end())));
        if (entity != null) {
          entities.put(one, entity);
        }
      }
      found.all().stream().filter(one -> one.twin() >= 0).forEach(one -> share(one, found));
    }
    if (coverage == Coverage.ONE_PRONOUN) {
      spreadNames();
    }
  }

  /** A corpus may mark an apposition as one mention, by the head of either half. */
  private void share(Markable description, Markables sentence) {
    for (Markable name : sentence.all()) {
      if (name.word() == description.twin() && name.kind() == Mention.Kind.NAME) {
        Integer entity = entities.getOrDefault(name, entities.get(description));
        if (entity != null) {
          entities.put(name, entity);
          entities.put(description, entity);
        }
      }
    }
  }

  /** Only one mention of each name is marked, so the others are told by their words. */
  private void spreadNames() {
    Map<String, Integer> marked = new HashMap<>();
    List<Markable> names =
        sentences.stream()
            .flatMap(one -> one.all().stream())
            .filter(one -> one.kind() == Mention.Kind.NAME)
            .toList();
    names.stream()
        .filter(entities::containsKey)
        .forEach(name -> marked.put(" " + name.span() + " ", entities.get(name)));
    for (Markable name : names) {
      String own = " " + name.span() + " ";
      List<String> alike =
          marked.keySet().stream()
              .filter(other -> other.contains(own) || own.contains(other))
              .toList();
      if (alike.size() == 1) {
        entities.putIfAbsent(name, marked.get(alike.get(0)));
      }
    }
  }

  /** Returns which options are right for a mention; none if the corpus does not tell. */
  boolean[] right(Markable mention, List<Option> options) {
    boolean[] right = new boolean[options.size()];
    Integer entity = entities.get(mention);
    if (coverage == Coverage.ONE_PRONOUN && mention.kind() != Mention.Kind.PRONOUN) {
      return right;
    }
    boolean any = false;
    for (int i = 1; entity != null && i < right.length; i++) {
      for (Markable antecedent : options.get(i).antecedents()) {
        right[i] |= entity.equals(entities.get(antecedent));
      }
      any |= right[i];
    }
    right[0] =
        !any && (coverage == Coverage.ALL || (coverage == Coverage.SOME_TYPES && entity != null));
    return right;
  }
}
