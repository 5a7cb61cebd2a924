package org.cuteforce.find.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cuteforce.entity.Mention;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.Holds;
import org.cuteforce.facts.Span;
import org.cuteforce.find.Match;
import org.cuteforce.lemma.internal.Lemmatizer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;

/**
 * A pattern as a graph of facts, which a sentence's own facts must contain. Immutable.
 *
 * @param links the main event's first
 * @param mood what the main event must be
 */
record Clause(List<String> placeholders, List<Term> terms, List<Link> links, Mood mood)
    implements Shape {
  /**
   * A fact of the pattern, between two places among the terms.
   *
   * @param lemma the event's; empty if a placeholder stands for it
   */
  record Link(int event, String lemma, boolean isVerb, String role, int argument) {}

  private static final Set<String> PLACES = Set.of("in", "at", "on");
  private static final Pattern PARTICLE =
      Pattern.compile("\\s+(in|on|off|out|up|down)\\s*([.,;!?]|$)");

  @Override
  public Set<String> lemmas() {
    Set<String> lemmas = new TreeSet<>();
    links.forEach(link -> Term.words(link.lemma()).stream().findFirst().ifPresent(lemmas::add));
    terms.stream()
        .filter(one -> one.kind() == Term.Kind.WORD)
        .forEach(one -> Term.words(one.text()).stream().findFirst().ifPresent(lemmas::add));
    // It may be written as 's, or not at all.
    lemmas.removeAll(Set.of("be", "have"));
    return lemmas;
  }

  @Override
  public Set<String> names() {
    return terms.stream()
        .filter(term -> term.kind() == Term.Kind.NAME)
        .flatMap(term -> Term.words(term.text()).stream())
        .collect(Collectors.toSet());
  }

  @Override
  public boolean readsMentions() {
    return terms.stream().anyMatch(term -> term.kind() == Term.Kind.NAME || !term.type().isEmpty());
  }

  @Override
  public boolean looksBack() {
    return !names().isEmpty()
        || terms.stream()
            .anyMatch(term -> !term.type().isEmpty() && !Term.VALUES.contains(term.type()));
  }

  @Override
  public void match(Sheet sheet, boolean resolves, Collection<Match> found) {
    new Search(sheet, resolves, found).extend();
  }

  @Override
  public String explain() {
    StringBuilder lines = new StringBuilder();
    int event = -1;
    for (Link link : links) {
      if (link.event() != event) {
        lines.append(link.lemma().isEmpty() ? terms.get(link.event()) : link.lemma());
        lines.append(event < 0 ? mood + "\n" : "\n");
      }
      event = link.event();
      lines.append("  " + link.role() + ": " + terms.get(link.argument()) + "\n");
    }
    return lines.toString();
  }

  private boolean isVerbAt(int term) {
    return links.stream().anyMatch(link -> link.event() == term && link.isVerb());
  }

  private int mainLinks() {
    return (int) links.stream().takeWhile(link -> link.event() == links.get(0).event()).count();
  }

  static boolean isVerb(Fact fact) {
    return isA(fact, "_v_", "/vb");
  }

  /** Takes how a predicate marks its part of speech, and how that of an unknown word does. */
  private static boolean isA(Fact fact, String known, String unknown) {
    String sense = fact.sense().toLowerCase(Locale.ROOT);
    return sense.contains(known) || sense.contains(unknown);
  }

  /**
   * Returns a fact's lemma, with the particle that ends its clause if the parse has left that out.
   */
  static String lemma(Fact fact, Sheet sheet) {
    String text = sheet.sentence().text();
    Matcher particle = PARTICLE.matcher(text).region(fact.predicate().end(), text.length());
    return isVerb(fact) && fact.lemma().indexOf(' ') < 0 && particle.lookingAt()
        ? fact.lemma() + " " + particle.group(1)
        : fact.lemma();
  }

  static boolean overlap(Span one, Span other) {
    return one.begin() < other.end() && other.begin() < one.end();
  }

  /** Gives each link a fact, in every way. */
  private final class Search {
    private final Sheet sheet;
    private final boolean resolves;
    private final Collection<Match> found;
    private final List<Fact> chosen = new ArrayList<>();

    Search(Sheet sheet, boolean resolves, Collection<Match> found) {
      this.sheet = sheet;
      this.resolves = resolves;
      this.found = found;
    }

    void extend() {
      if (chosen.size() == links.size()) {
        finish();
        return;
      }
      Link link = links.get(chosen.size());
      for (Fact fact : sheet.get(Layers.OWN_FACTS).rows()) {
        if (found.size() < MAX_MATCHES && !chosen.contains(fact) && fits(link, fact)) {
          chosen.add(fact);
          extend();
          chosen.remove(chosen.size() - 1);
        }
      }
    }

    private boolean fits(Link link, Fact fact) {
      Term term = terms.get(link.argument());
      boolean isEvent =
          links.stream().anyMatch(one -> one.event() == link.argument() && !one.lemma().isEmpty());
      return isOfEvent(link, fact, term)
          && agrees(link.event(), fact.predicate(), fact)
          && agrees(link.argument(), fact.head(), fact)
          && (isEvent ? term.isModified(fact) : term.fits(fact, sheet));
    }

    private boolean isOfEvent(Link link, Fact fact, Term term) {
      boolean isNoun = isA(fact, "_n_", "/nn");
      if (link.lemma().isEmpty()) {
        boolean isAdjective = isA(fact, "_a_", "/jj");
        boolean isOfKind =
            link.isVerb() ? isVerb(fact) : isAdjective || !link.role().equals("ARG1");
        return isOfKind && playsRole(link.role(), fact, term);
      } else if (link.isVerb() && isNoun) {
        return Lemmatizer.embedded().verbOf(fact.lemma()).equals(link.lemma())
            && playsRoleOfNoun(link.role(), fact, term);
      }
      return (link.lemma().equalsIgnoreCase(fact.lemma())
              || link.lemma().equals(lemma(fact, sheet)))
          && playsRole(link.role(), fact, term);
    }

    /**
     * A noun has numbered roles only if it has both parties. Else its ARG1 is what it describes.
     */
    private boolean playsRoleOfNoun(String role, Fact fact, Term term) {
      if (role.equals("ARG1") && fact.role().equals(role)) {
        return sheet.get(Layers.OWN_FACTS).rows().stream()
            .anyMatch(other -> other.event().equals(fact.event()) && other.role().equals("ARG2"));
      }
      boolean follows = fact.head().begin() > fact.predicate().begin();
      return playsRole(role, fact, term)
          || (role.equals("ARG1") && fact.role().equals("by"))
          || (role.equals("ARG2") && fact.role().equals("of") && follows);
    }

    private boolean playsRole(String role, Fact fact, Term term) {
      String other = fact.role();
      return role.equalsIgnoreCase(other)
          || (role.equals("to") && other.equals("ARG3"))
          || (role.equals("ARG3") && other.equals("to"))
          || ((term.isWhen() || term.type().equals("location"))
              && PLACES.contains(role)
              && PLACES.contains(other));
    }

    /** Returns whether a term may stand for some words, given what the earlier links chose. */
    private boolean agrees(int term, Span words, Fact fact) {
      for (int i = 0; i < chosen.size(); i++) {
        Fact earlier = chosen.get(i);
        if ((links.get(i).event() == term && !overlap(earlier.predicate(), words))
            || (links.get(i).argument() == term && !isSame(earlier.head(), words))) {
          return false;
        }
      }
      // One word may be the predicate of several events.
      int last = chosen.size() - 1;
      return last < 0
          || links.get(last).event() != links.get(last + 1).event()
          || chosen.get(last).event().number() == fact.event().number();
    }

    private boolean isSame(Span one, Span other) {
      return overlap(one, other) || one.text().equalsIgnoreCase(other.text());
    }

    private void finish() {
      Holds own = Holds.YES;
      Map<String, Span> byName = new HashMap<>();
      for (int i = 0; i < links.size(); i++) {
        Fact fact = chosen.get(i);
        boolean isMain = links.get(i).event() == links.get(0).event();
        own = isMain && own != Holds.NO && fact.holds() != Holds.YES ? fact.holds() : own;
        Term event = terms.get(links.get(i).event());
        if (event.kind() == Term.Kind.PLACEHOLDER) {
          byName.putIfAbsent(event.text(), fact.predicate());
        }
        Term term = terms.get(links.get(i).argument());
        if (term.kind() == Term.Kind.PLACEHOLDER && !isVerbAt(links.get(i).argument())) {
          byName.put(term.text(), phrase(fact));
        }
      }
      if (mood.fits(own, chosen.subList(0, mainLinks()))) {
        Map<String, Span> phrases = new LinkedHashMap<>();
        placeholders.forEach(name -> phrases.put(name, Objects.requireNonNull(byName.get(name))));
        found.add(new Match(sheet.place(), phrases, own, sheet.sentence().text()));
      }
    }

    private Span phrase(Fact fact) {
      Span phrase = fact.phrase();
      Mention mention = resolves ? sheet.mentionAt(fact.head()).orElse(null) : null;
      return mention == null
              || mention.referent().isEmpty()
              || phrase.text().contains(mention.referent())
          ? phrase
          : new Span(mention.referent(), phrase.begin(), phrase.end());
    }
  }
}
