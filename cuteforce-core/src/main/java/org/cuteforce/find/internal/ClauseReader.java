package org.cuteforce.find.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.Span;
import org.cuteforce.find.PatternException;
import org.cuteforce.lemma.internal.Lemmatizer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Token;
import org.cuteforce.text.Tokenizer;
import org.jspecify.annotations.Nullable;

/** Parses a pattern, and turns its facts into a {@link Clause}. Not thread-safe. */
public final class ClauseReader {
  /** What stands in for the placeholders, tried in turn. A bare verb wants a plural subject. */
  private static final List<List<String>> FILLERS =
      List.of(
          List.of("Kim", "Abrams", "Browne", "Lee"),
          List.of("They", "something", "someone"),
          List.of("The firms", "the cars", "the dogs"),
          List.of("Someone", "things", "people"));

  /** What stands in for a placeholder that can only be the verb, or that may be an adjective. */
  private static final List<String> VERBS = List.of("destroyed", "destroy", "vanished", "vanish");

  /** The same, at the end of a pattern, where no object follows. */
  private static final List<String> LAST_VERBS = List.of("vanished", "vanish");

  private static final String NO_CLAUSE = "it is no clause with a verb and someone who takes part";
  private static final String ADJECTIVE = "happy";

  private static final Set<String> ANY =
      Set.of("someone", "somebody", "something", "anyone", "anybody", "anything");

  /** The words that may say only when, whether or how surely. */
  private static final Pattern LIGHT =
      Pattern.compile("be|have|do|get|not|n.t|never|'s|DT|MD|TO|POS|CC|W.*|\\W+|HYPH");

  private final Template template;
  private final Sheet sheet;
  private final List<Term> terms = new ArrayList<>();
  private final List<Span> places = new ArrayList<>();
  private final List<Fact> facts;

  private ClauseReader(Template template, Sheet sheet) {
    this.template = template;
    this.sheet = sheet;
    facts = sheet.get(Layers.OWN_FACTS).rows();
  }

  /**
   * Returns a shape for each choice among a pattern's alternatives.
   *
   * @param nameTypes the types of name that the model knows
   * @throws PatternException if one cannot be understood
   */
  public static List<Shape> read(String pattern, Pipeline parser, List<String> nameTypes) {
    Set<String> types = new TreeSet<>(Term.VALUES);
    types.addAll(nameTypes);
    List<Shape> shapes = new ArrayList<>();
    for (String variant : Template.variants(pattern)) {
      for (Template.Slot slot : Template.of(variant, FILLERS.get(0)).slots()) {
        if (!slot.type().isEmpty() && !types.contains(slot.type())) {
          throw new PatternException(
              "'" + slot.type() + "' is none of the types " + String.join(", ", types),
              "?who:person bought ?thing for ?price:money");
        }
      }
      Clause shape = read(variant, parser);
      if (!shapes.isEmpty()
          && !Set.copyOf(shape.placeholders()).equals(Set.copyOf(shapes.get(0).placeholders()))) {
        throw new PatternException(
            "its alternatives have different placeholders", Template.EXAMPLE);
      }
      shapes.add(shape);
      withAdjective(variant, shape, parser).ifPresent(shapes::add);
    }
    return shapes.stream().distinct().toList();
  }

  private static Clause read(String variant, Pipeline parser) {
    List<PatternException> failures = new ArrayList<>();
    for (List<String> fillers : FILLERS) {
      try {
        Clause clause = read(Template.of(variant, fillers), parser);
        if (clause.links().stream().allMatch(link -> isWritten(link, variant))) {
          return clause;
        }
        failures.add(refusal(NO_CLAUSE));
      } catch (PatternException e) {
        failures.add(e);
      }
    }
    return Template.of(variant, FILLERS.get(0)).slots().stream()
        .filter(slot -> slot.word().begin() > 0)
        .flatMap(
            slot ->
                (variant.endsWith("?" + slot.name()) ? LAST_VERBS : VERBS)
                    .stream().map(verb -> withEvent(variant, slot.name(), verb, parser)))
        .flatMap(Optional::stream)
        .findFirst()
        .orElseThrow(() -> failures.get(0));
  }

  private static Clause read(Template template, Pipeline parser) {
    Sheet sheet = parser.run(Sheet.of(Tokenizer.sentence(template.text())), Layers.OWN_FACTS);
    return new ClauseReader(template, sheet).clause();
  }

  /** A noun that stands in for a verb gives links that no word of the pattern asks for. */
  private static boolean isWritten(Clause.Link link, String variant) {
    return !link.lemma().isEmpty()
        || link.role().equals("of")
        || Term.words(variant).containsAll(Term.words(link.role()));
  }

  /** What follows <i>is</i> may be an adjective as well, which is an event of its own. */
  private static Optional<Clause> withAdjective(String variant, Clause clause, Pipeline parser) {
    return clause.links().stream()
        .filter(link -> link.lemma().equals("be") && link.role().equals("ARG2"))
        .map(link -> clause.terms().get(link.argument()))
        .filter(term -> term.kind() == Term.Kind.PLACEHOLDER)
        .findFirst()
        .flatMap(term -> withEvent(variant, term.text(), ADJECTIVE, parser));
  }

  /** Returns the reading in which a placeholder without a type is an event, such as some word. */
  private static Optional<Clause> withEvent(
      String variant, String placeholder, String word, Pipeline parser) {
    List<String> usual = FILLERS.get(0);
    List<String> fillers = new ArrayList<>();
    for (Template.Slot slot : Template.of(variant, usual).slots()) {
      fillers.add(
          slot.name().equals(placeholder) ? word : usual.get(fillers.size() % usual.size()));
    }
    try {
      Clause clause = read(Template.of(variant, fillers), parser);
      Term wanted = new Term(Term.Kind.PLACEHOLDER, placeholder, "", List.of());
      return clause.links().stream()
              .anyMatch(link -> clause.terms().get(link.event()).equals(wanted))
          ? Optional.of(clause)
          : Optional.empty();
    } catch (PatternException notUnderstood) {
      return Optional.empty();
    }
  }

  private Clause clause() {
    Fact main =
        facts.stream()
            .filter(fact -> fact.role().startsWith("ARG"))
            .min(Comparator.comparing(this::isArgument).thenComparing(fact -> !Clause.isVerb(fact)))
            .orElseThrow(() -> refusal(NO_CLAUSE));
    List<Clause.Link> links = new ArrayList<>();
    for (Fact fact :
        facts.stream()
            .sorted(Comparator.comparing(one -> !one.event().equals(main.event())))
            .toList()) {
      int event = term(fact.predicate(), fact.lemma());
      boolean isOpen = terms.get(event).kind() == Term.Kind.PLACEHOLDER;
      links.add(
          new Clause.Link(
              event,
              isOpen ? "" : Clause.lemma(fact, sheet),
              Clause.isVerb(fact),
              fact.role(),
              term(fact.head(), "")));
    }
    for (Template.Slot slot : template.slots()) {
      if (places.stream().noneMatch(place -> Clause.overlap(place, slot.word()))
          && terms.stream().noneMatch(term -> isOf(term, slot))) {
        throw refusal("?" + slot.name() + " has no part in it");
      }
    }
    for (int token = 0; token < sheet.posTags().size(); token++) {
      account(token);
    }
    List<String> names = template.slots().stream().map(Template.Slot::name).distinct().toList();
    if (!names.stream()
        .allMatch(
            name ->
                terms.stream()
                    .anyMatch(
                        term ->
                            term.kind() == Term.Kind.PLACEHOLDER && term.text().equals(name)))) {
      throw refusal("two placeholders make one phrase");
    }
    return new Clause(names, List.copyOf(terms), links, Mood.of(main));
  }

  private static boolean isOf(Term term, Template.Slot slot) {
    return term.kind() == Term.Kind.PLACEHOLDER && term.text().equals(slot.name());
  }

  private boolean isArgument(Fact fact) {
    return facts.stream().anyMatch(other -> Clause.overlap(other.head(), fact.predicate()));
  }

  /** Returns the place among the terms of some words, whose lemma may be known. */
  private int term(Span words, String lemma) {
    Template.Slot slot = slotAt(words);
    for (int i = 0; i < terms.size(); i++) {
      if (Clause.overlap(places.get(i), words) || (slot != null && isOf(terms.get(i), slot))) {
        return i;
      }
    }
    places.add(words);
    terms.add(
        slot == null
            ? literal(words, lemma)
            : new Term(Term.Kind.PLACEHOLDER, slot.name(), slot.type(), List.of()));
    return terms.size() - 1;
  }

  private Template.@Nullable Slot slotAt(Span words) {
    return template.slots().stream()
        .filter(slot -> Clause.overlap(slot.word(), words))
        .findFirst()
        .orElse(null);
  }

  private Term literal(Span words, String lemma) {
    String lower = words.text().toLowerCase(Locale.ROOT);
    int token = 0;
    while (sheet.sentence().tokens().get(token).end() < words.end()) {
      token++;
    }
    String tag = sheet.posTags().get(token);
    if (tag.startsWith("W")) {
      throw asks(words);
    } else if (ANY.contains(lower)) {
      return new Term(Term.Kind.ANY, "", "", List.of());
    } else if (lemma.isEmpty() && (tag.startsWith("NNP") || Term.words(lower).size() != 1)) {
      return new Term(Term.Kind.NAME, words.text(), "", List.of());
    }
    String own = tag.startsWith("PRP") ? lower : Lemmatizer.embedded().lemma(lower, tag);
    return new Term(
        Term.Kind.WORD, (lemma.isEmpty() ? own : lemma).toLowerCase(Locale.ROOT), "", List.of());
  }

  /** Makes sure that a word of the pattern counts, so that none is dropped in silence. */
  private void account(int token) {
    Token own = sheet.sentence().tokens().get(token);
    Span word = Span.of(template.text(), own.begin(), own.end());
    String lower = word.text().toLowerCase(Locale.ROOT);
    String tag = sheet.posTags().get(token);
    if (tag.equals("WRB") && token == 0) {
      throw asks(word);
    } else if (slotAt(word) != null
        || places.stream().anyMatch(place -> Clause.overlap(place, word) && slotAt(place) == null)
        || LIGHT.matcher(tag).matches()
        || LIGHT.matcher(Lemmatizer.embedded().lemma(lower, tag)).matches()
        || (tag.matches("IN|RP") && leadsToArgument(word))
        || facts.stream()
            .anyMatch(
                fact ->
                    Term.words(Clause.lemma(fact, sheet) + " " + fact.role() + " " + fact.cue())
                        .contains(lower))) {
      return;
    }
    Fact around =
        facts.stream()
            .filter(fact -> Clause.overlap(fact.phrase(), word))
            .min(Comparator.comparingInt(fact -> fact.phrase().text().length()))
            .orElseThrow(() -> refusal("'" + word + "' has no part in it"));
    int place = term(around.head(), "");
    Term term = terms.get(place);
    if (term.kind() == Term.Kind.PLACEHOLDER || isVerbal(place)) {
      throw refusal("'" + word + "' has no part in it");
    } else if (term.kind() == Term.Kind.NAME) {
      terms.set(place, new Term(term.kind(), word + " " + term.text(), "", List.of()));
    } else {
      List<String> more =
          Stream.concat(term.modifiers().stream(), Term.words(lower).stream()).toList();
      terms.set(place, new Term(term.kind(), term.text(), "", more));
    }
  }

  private boolean isVerbal(int term) {
    return facts.stream()
        .anyMatch(
            fact -> Clause.isVerb(fact) && Clause.overlap(fact.predicate(), places.get(term)));
  }

  /** A preposition that a verb selects leaves no trace but the argument after it. */
  private boolean leadsToArgument(Span word) {
    return facts.stream().anyMatch(fact -> fact.head().begin() >= word.end());
  }

  private static PatternException asks(Span word) {
    return refusal("it asks with '" + word + "', and not with a placeholder");
  }

  private static PatternException refusal(String cause) {
    return new PatternException(cause, Template.EXAMPLE);
  }
}
