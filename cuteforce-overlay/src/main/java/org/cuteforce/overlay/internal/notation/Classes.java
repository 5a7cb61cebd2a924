package org.cuteforce.overlay.internal.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cuteforce.overlay.internal.atn.Condition;
import org.cuteforce.overlay.internal.atn.Place;
import org.cuteforce.overlay.internal.atn.Trait;
import org.cuteforce.overlay.internal.atn.WordClasses;
import org.cuteforce.overlay.internal.input.Fact;
import org.cuteforce.overlay.internal.notation.Source.Definition;
import org.cuteforce.text.internal.Forms;

/** Gives every set of words that a grammar asks for a bit of its own. */
final class Classes {
  private static final Set<Place> NEIGHBOURS =
      Set.of(Place.REF, Place.BEFORE, Place.NEXT, Place.LEFT_NOUN, Place.LEFT_VERB);

  private final Source source;
  private final Budget budget;
  private final List<Set<Trait>> members = new ArrayList<>();
  private final Map<Set<Trait>, Integer> bits = new HashMap<>();
  private final List<WordClasses.Derived> derived = new ArrayList<>();
  private final Map<String, Union> named = new HashMap<>();
  private final Map<Expression.Member, Condition> compiled = new HashMap<>();
  private final Set<String> open = new HashSet<>();

  /** The words that have one of some traits, or are in one of some derived classes. */
  private record Union(Set<Trait> traits, Set<Integer> derived) {
    Union() {
      this(new HashSet<>(), new HashSet<>());
    }

    void add(Union other) {
      traits.addAll(other.traits);
      derived.addAll(other.derived);
    }
  }

  Classes(Source source, Budget budget) {
    this.source = source;
    this.budget = budget;
    source.classes.values().forEach(definition -> named(definition.name()));
  }

  /** Compiles {@code place.a|b}. */
  Condition member(Expression.Member member) {
    Condition known = compiled.get(member);
    if (known == null) {
      Place place = placeOf(member);
      Union union = union(member.choices());
      List<Condition> choices = new ArrayList<>();
      if (!union.traits.isEmpty()) {
        choices.add(new Condition.Member(place, bitOf(union.traits)));
      }
      union.derived.forEach(bit -> choices.add(new Condition.Member(place, bit)));
      known = Condition.join(false, choices);
      compiled.put(member, known);
    }
    budget.spend(Condition.size(known), member.choices().get(0));
    return known;
  }

  /** Returns the tables, once all conditions are compiled; a root is blamed for their size. */
  WordClasses finish(Symbol root) {
    List<WordClasses.Frame> frames = new ArrayList<>();
    for (Source.Frame frame : source.frames.values()) {
      if (frames.size() == Long.SIZE) {
        throw frame.name().mistake("a grammar may have " + Long.SIZE + " frames at most");
      }
      frames.add(new WordClasses.Frame(bitOf(frame.takers()), bitOf(frame.fillers())));
    }
    long traits = members.stream().flatMap(Set::stream).distinct().count();
    budget.spend(traits * (members.size() / Long.SIZE), root);
    return new WordClasses(members, derived, frames);
  }

  private static Place placeOf(Expression.Member member) {
    Symbol written = member.place();
    if (written == null) {
      return Place.REF;
    }
    Place place = Vocabulary.PLACES.get(written.text());
    if (place == null) {
      throw Vocabulary.unknown(written, "place", Vocabulary.PLACES.keySet());
    }
    return place;
  }

  private int bitOf(Set<Trait> traits) {
    return bits.computeIfAbsent(
        traits,
        unused -> {
          members.add(traits);
          return members.size() - 1;
        });
  }

  private int bitOf(Expression meaning) {
    Union union = union(meaning);
    return union.derived.isEmpty() ? bitOf(union.traits) : derive(meaning);
  }

  private int derive(Expression meaning) {
    Condition condition = ofWord(meaning);
    members.add(Set.of());
    derived.add(new WordClasses.Derived(members.size() - 1, condition));
    return members.size() - 1;
  }

  /** Plain choices become table entries, and only the rest is worked out for each word. */
  private Union union(Expression meaning) {
    Union union = new Union();
    if (meaning instanceof Expression.Member member && member.place() == null) {
      union.add(union(member.choices()));
    } else if (meaning instanceof Expression.Junction junction && !junction.all()) {
      junction.parts().forEach(part -> union.add(union(part)));
    } else {
      union.derived.add(derive(meaning));
    }
    return union;
  }

  private Condition ofWord(Expression meaning) {
    if (meaning instanceof Expression.Junction junction) {
      return Condition.join(junction.all(), junction.parts().stream().map(this::ofWord).toList());
    } else if (meaning instanceof Expression.Not not) {
      return Condition.not(ofWord(not.opposite()));
    } else if (meaning instanceof Expression.Query query) {
      throw query.keyword().mistake("a class holds words; for a condition on phrases, use 'let'");
    }
    Expression.Member member = (Expression.Member) meaning;
    if (member.place() != null && !NEIGHBOURS.contains(placeOf(member))) {
      throw member.place().mistake("a class can look at before, next, left-noun and left-verb");
    }
    return member(member);
  }

  private Union union(List<Symbol> choices) {
    Union union = new Union();
    for (Symbol choice : choices) {
      switch (choice.kind()) {
        case FORMS -> addWords(Trait.Kind.FORM, choice, union);
        case LEMMAS -> addWords(Trait.Kind.LEMMA, choice, union);
        case CHUNK -> union.traits.add(new Trait(Trait.Kind.CHUNK, choice.text()));
        case TYPE -> union.traits.add(new Trait(Trait.Kind.TYPE, choice.text()));
        case ANY_TYPE -> union.traits.add(new Trait(Trait.Kind.ANY_TYPE, choice.text()));
        default -> addName(choice, union);
      }
    }
    return union;
  }

  private void addWords(Trait.Kind kind, Symbol list, Union union) {
    budget.spend(list.text().length() / 2, list);
    String words = Forms.normalize(list.text(), 0, list.text().length());
    for (String word : words.toLowerCase(Locale.ROOT).strip().split("\\s+", -1)) {
      union.traits.add(new Trait(kind, word));
    }
  }

  private void addName(Symbol name, Union union) {
    Fact fact = Vocabulary.FACTS.get(name.text());
    if (fact != null) {
      union.traits.add(new Trait(Trait.Kind.FACT, fact.name()));
    } else if (Vocabulary.TAGS.contains(name.text())) {
      union.traits.add(new Trait(Trait.Kind.TAG, name.text()));
    } else if (name.isCapitalized()) {
      throw Vocabulary.unknown(name, "POS tag", Vocabulary.TAGS);
    } else {
      Union other = named(name);
      budget.spend((long) other.traits.size() + other.derived.size(), name);
      union.add(other);
    }
  }

  private Union named(Symbol name) {
    Union union = named.get(name.text());
    if (union != null) {
      return union;
    }
    Definition definition = source.classes.get(name.text());
    if (definition == null) {
      Set<String> known = new HashSet<>(source.classes.keySet());
      known.addAll(Vocabulary.FACTS.keySet());
      known.addAll(source.conditions.keySet());
      known.addAll(Vocabulary.RELATIONS.keySet());
      throw known.contains(name.text())
          ? name.mistake("'" + name.text() + "' is a condition, and a word class is needed here")
          : Vocabulary.unknown(name, "word class", known);
    } else if (!open.add(name.text())) {
      throw name.mistake("'" + name.text() + "' is defined by itself");
    } else if (open.size() > Expression.MAX_DEPTH / 5) {
      throw name.mistake("classes may nest " + Expression.MAX_DEPTH / 5 + " deep at most");
    }
    union = union(definition.meaning());
    open.remove(name.text());
    named.put(name.text(), union);
    return union;
  }
}
