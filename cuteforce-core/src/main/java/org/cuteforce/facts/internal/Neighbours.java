package org.cuteforce.facts.internal;

import static org.cuteforce.facts.internal.Graph.NONE;

import java.util.Set;
import org.cuteforce.facts.Span;
import org.cuteforce.facts.internal.Signatures.Frame;

/**
 * Finds by word order what the parser could not join to a verb. Each answer is a node, or {@link
 * Graph#NONE}. Immutable.
 */
final class Neighbours {
  /** In tokens: no search goes further, so that a long sentence costs no more for each verb. */
  static final int REACH = 30;

  private static final Set<String> FINITE = Set.of("VBD", "VBZ", "VBP", "MD");

  private static final Set<String> NOMINATIVES = Set.of("i", "he", "she", "we", "they");

  /** A <i>place to eat</i> is not eaten. */
  private static final Set<String> CIRCUMSTANCES =
      Set.of(
          "place room right opportunity ability need plan power permission option choice money moment minute hour"
              .split(" ", -1));

  private static final Set<String> OPENERS =
      Set.of(
          "but", "because", "if", "when", "while", "so", "although", "though", "unless", "where");

  private static final Set<String> PREMODIFIERS =
      Set.of("DT", "PDT", "PRP$", "JJ", "JJR", "JJS", "CD", "$");

  private static final Set<String> WITH_SMALL_CLAUSE =
      Set.of(
          "have let help make see watch hear want leave keep picture imagine catch find"
              .split(" ", -1));

  /** After a verb, these say when, and are no object. */
  private static final Set<String> TIMES =
      Set.of(
          "today tomorrow yesterday tonight now day week month year morning afternoon evening night time weekend days weeks months years hours minutes way here there"
              .split(" ", -1));

  private final Graph graph;
  private final Words words;
  private final Governors governors;
  private final Markers markers;

  /** For each token, the instance whose word it is. */
  private final int[] instances;

  /** For each token, the verb or the adjective whose word it is. */
  private final int[] events;

  /** For each token, the longest noun phrase that begins there. */
  private final int[] starts;

  Neighbours(Graph graph, Governors governors, Markers markers, Heads heads) {
    this.graph = graph;
    this.governors = governors;
    this.markers = markers;
    words = graph.words;
    instances = Graph.none(words.size() + 1);
    events = Graph.none(words.size() + 1);
    starts = Graph.none(words.size() + 1);
    int[] ends = new int[words.size() + 1];
    for (int node = 0; node < graph.size(); node++) {
      if (!graph.hasWords(node) || graph.isOperator(node) || graph.isConjunction(node)) {
        continue;
      } else if (graph.isInstance(node)) {
        instances[words.at(graph.end(node) - 1)] = node;
        Span phrase = heads.phrase(node, node);
        int start = words.at(phrase.begin());
        if (phrase.end() > ends[start]) {
          starts[start] = node;
          ends[start] = phrase.end();
        }
      }
      if (graph.isMistakenVerb(node)
          || (graph.isEvent(node) && graph.isContent(node) && !graph.isAdverb(node))) {
        events[graph.place(node)] = node;
      }
    }
  }

  /** Returns the instance whose word a token is. */
  int instance(int place) {
    return words.has(place) ? instances[place] : NONE;
  }

  /** Returns the verb or the adjective whose word a token is. */
  int event(int place) {
    return words.has(place) ? events[place] : NONE;
  }

  /** Returns the subject just before a finite verb. */
  int subject(int verb) {
    int before = markers.before(graph.place(verb));
    if (!isFinite(verb)) {
      return NONE;
    } else if (words.tag(before).equals("WDT") || words.tag(before).equals("WP")) {
      return instance(words.tag(before - 1).equals(",") ? before - 2 : before - 1);
    }
    return endingAt(before, verb);
  }

  /** Returns the subject in <i>had it mended</i> and <i>saw him leave</i>. */
  int ofParticiple(int verb, boolean isPassive) {
    int place = graph.place(verb);
    int noun = instance(place - 1);
    String tag = words.tag(place);
    if (noun == NONE || isTime(noun)) {
      return NONE;
    }
    int taker = governors.of(noun);
    return (tag.equals("VBN")
            ? isPassive
            : taker != NONE && WITH_SMALL_CLAUSE.contains(graph.lemma(taker)))
        ? noun
        : NONE;
  }

  /** Returns whether a verb or its first auxiliary has a tense. */
  boolean isFinite(int verb) {
    int place = markers.before(graph.place(verb)) + 1;
    while (place < graph.place(verb) && words.tag(place).equals("RB")) {
      place++;
    }
    return FINITE.contains(words.tag(place));
  }

  /** In <i>the head of the firm resigned</i>, the noun before the verb is not the subject. */
  private int endingAt(int place, int verb) {
    int subject = instance(place);
    if (subject == NONE || words.tag(place).equals("PRP")) {
      return subject;
    }
    for (int link = governors.of(subject); link != NONE; link = governors.of(subject)) {
      int noun =
          graph.isRelation(link) ? graph.argument(link, 1) : graph.isInstance(link) ? link : NONE;
      if (noun == NONE || !graph.isInstance(noun) || graph.begin(noun) >= graph.begin(subject)) {
        return graph.isVerb(link)
                && graph.begin(link) < graph.begin(subject)
                && !graph.isTensed(verb)
            ? NONE
            : subject;
      }
      subject = noun;
    }
    return subject;
  }

  /**
   * Returns the person who goes on acting in <i>they said it was the plugs and quoted a price</i>,
   * where the parser has a thing act.
   */
  int resumed(int verb, int stated) {
    int place = graph.place(verb);
    int before = markers.before(place);
    if (!graph.written(stated).equals("it")
        || !words.tag(before).equals("CC")
        || !words.tag(place).equals("VBD")
        || graph.lemma(verb).equals("be")) {
      return NONE;
    }
    int fellow = fellow(verb);
    if (fellow != NONE
        && !graph.lemma(fellow).equals("be")
        && graph.argument(fellow, 1) == stated
        && words.tag(graph.place(fellow)).equals("VBD")) {
      return NONE;
    }
    for (int i = graph.place(stated) - 1; i >= Math.max(0, place - REACH); i--) {
      if (NOMINATIVES.contains(words.form(i))
          && words.tag(words.tag(i + 1).equals("RB") ? i + 2 : i + 1).equals("VBD")) {
        return instances[i];
      }
    }
    return NONE;
  }

  /** Returns the earlier verb of a list such as <i>sat down, smiled and left</i>. */
  int fellow(int verb) {
    int place = graph.place(verb);
    int before = markers.before(place);
    if (!words.tag(before).equals("CC") && !words.tag(before).equals(",")) {
      return NONE;
    }
    boolean isFinite = isFinite(verb);
    if (!isFinite && words.tag(before).equals(",")) {
      return NONE;
    }
    for (int i = before - 1; i >= Math.max(0, before - REACH); i--) {
      if (events[i] != NONE
          && words.tag(i).startsWith("VB")
          && (words.tag(i).equals(words.tag(place)) || (isFinite && isFinite(events[i])))) {
        return events[i];
      }
    }
    return NONE;
  }

  /** Returns the last finite verb before a token. */
  int finiteBefore(int place) {
    for (int i = place - 1; i >= Math.max(0, place - REACH); i--) {
      if (events[i] != NONE && isFinite(events[i])) {
        return events[i];
      }
    }
    return NONE;
  }

  /** Returns the last noun phrase before a finite verb that the parser could join to nothing. */
  int straySubject(int verb) {
    int place = graph.place(verb);
    for (int i = place - 1; i >= Math.max(0, place - REACH) && isFinite(verb); i--) {
      int noun = starts[i];
      if (words.tag(i).equals(":")) {
        break;
      } else if (noun != NONE
          && isStray(noun)
          && graph.end(noun) <= graph.begin(verb)
          && !words.tag(i - 1).equals("IN")
          && !isTime(noun)) {
        return noun;
      }
    }
    return NONE;
  }

  private boolean isStray(int noun) {
    int governor = governors.of(noun);
    return governor == NONE || graph.predicate(governor).equals("unknown");
  }

  /** Returns whether a noun names a time. */
  boolean isTime(int noun) {
    return TIMES.contains(words.form(words.at(graph.end(noun) - 1)));
  }

  /** Returns the noun phrase or the clause that follows a verb. */
  int object(int verb) {
    int next = words.at(graph.end(verb));
    if (words.tag(next).equals("RP")
        || (words.tag(next).equals("CC") && words.form(next).equals("both"))) {
      next++;
    }

    int clause = clause(verb, next);
    return clause != NONE ? clause : nounAt(next);
  }

  /** Returns the verb of a clause that begins at a token, and that an earlier verb can take. */
  int clause(int verb, int place) {
    String lemma = graph.lemma(verb);
    if (words.tag(place).equals("VBG")
        && Signatures.ENGLISH.of(Frame.ING, lemma) != null
        && !lemma.equals("have")) {
      return event(place);
    } else if (words.tag(place).equals("TO")) {
      return Signatures.ENGLISH.of(Frame.TO, lemma) != null
              && !lemma.equals("come")
              && place == graph.place(verb) + 1
          ? event(place + 1)
          : NONE;
    } else if (Signatures.ENGLISH.of(Frame.THAT, lemma) == null
        && !(words.form(place).equals("that")
            && words.tag(place).equals("IN")
            && place <= graph.place(verb) + 2)) {
      return NONE;
    }
    boolean isAnnounced =
        (words.form(place).equals("that") && words.tag(place).equals("IN"))
            || words.tag(place).startsWith("W")
            || words.form(place).equals("if")
            || words.form(place).equals("whether");
    int noun = words.has(place) ? starts[place] : NONE;
    if (!isAnnounced && (noun == NONE || !isSubject(noun))) {
      return NONE;
    }
    for (int i = place + 1; i < Math.min(words.size(), place + REACH); i++) {
      if (events[i] != NONE
          && (isFinite(events[i])
              || (words.tag(i).equals("VB") && markers.infinitive(i) == NONE)
              || markers.infinitive(i) == place + 1)) {
        return events[i];
      }
    }
    return NONE;
  }

  /**
   * Returns the object in <i>attached is a draft</i>, <i>work to do</i>, <i>a car we bought</i>.
   */
  int displacedObject(int verb) {
    int place = graph.place(verb);
    int before = markers.before(place);
    String next = words.tag(place + 1);
    if (place == 0) {
      return Predicate.isFronted(words) ? nounAt(2) : NONE;
    } else if (next.length() > 1 && !next.equals("IN") && !FINITE.contains(next)) {
      return NONE;
    }
    int noun = NONE;
    if (words.tag(before).equals("PRP") && isFinite(verb)) {
      noun =
          instance(
              words.form(before - 1).equals("that") || words.form(before - 1).equals("which")
                  ? before - 2
                  : before - 1);
    } else if (words.tag(place - 1).equals("TO")) {
      noun = instance(place - 2);
      int taker = noun == NONE ? NONE : governors.of(noun);
      noun =
          taker != NONE && (graph.lemma(taker).equals("have") || graph.lemma(taker).equals("be"))
              ? noun
              : NONE;
    }
    return noun == NONE
            || isTime(noun)
            || !graph.tag(noun).startsWith("NN")
            || (isFinite(verb)
                && next.length() == 1
                && Signatures.ENGLISH.of(Frame.THAT, graph.lemma(verb)) != null)
            || CIRCUMSTANCES.contains(graph.lemma(noun))
            || Signatures.ENGLISH.of(Frame.NOUN_CLAUSE, graph.lemma(noun)) != null
        ? NONE
        : noun;
  }

  /** Returns whether a finite verb follows a noun at once. */
  boolean isSubject(int noun) {
    int next = words.at(graph.end(noun));
    String tag = words.tag(words.tag(next).equals("RB") ? next + 1 : next);
    return FINITE.contains(tag);
  }

  /** Returns the noun before a finite verb, if its form or its place makes it the subject. */
  int nominative(int verb) {
    int before = markers.before(graph.place(verb));
    int noun = isFinite(verb) ? instance(before) : NONE;
    if (noun == NONE || NOMINATIVES.contains(words.form(before))) {
      return words.form(before).equals("i")
              && words.tag(before - 1).equals("CC")
              && instance(before - 2) != NONE
              && !words.tag(before - 3).equals("IN")
              && graph.kind(instance(before - 2)) != Kind.NOUN
          ? NONE
          : noun;
    }
    int start = before;
    while (words.tag(start - 1).startsWith("NN")
        || words.tag(start - 1).equals("JJ")
        || words.tag(start - 1).equals("DT")
        || words.tag(start - 1).equals("PRP$")) {
      start--;
    }
    return OPENERS.contains(words.form(start - 1))
            || (words.form(start - 1).equals("and")
                && (words.tag(before).equals("PRP") || graph.tag(verb).equals("VBZ")))
        ? noun
        : NONE;
  }

  /** Returns whether a word after a verb cannot be its object, as it begins the next clause. */
  boolean beginsClause(int noun, int verb) {
    if (!graph.isInstance(noun) || graph.begin(noun) < graph.begin(verb)) {
      return false;
    }
    int governor = governors.of(noun);
    return (governor != NONE
            && graph.isConjunction(governor)
            && governors.role(noun) == 2
            && isSubject(noun)
            && isFinite(verb))
        || (NOMINATIVES.contains(graph.written(noun)) && isSubject(noun));
  }

  /** Returns the noun phrase that begins at a token, unless it is a time or a subject. */
  int nounAt(int place) {
    int noun = words.has(place) && starts[place] != NONE ? starts[place] : byTags(place);
    String tag = words.tag(place);
    if (noun == NONE
        || isTime(noun)
        || tag.equals("IN")
        || tag.equals("TO")
        || tag.equals("CC")
        || tag.equals("RB")
        || tag.equals("WRB")
        || (tag.length() == 1 && !tag.equals("$"))) {
      return NONE;
    }
    int governor = governors.of(noun);
    if (governor != NONE
        && graph.isConjunction(governor)
        && graph.isInstance(governor)
        && governors.role(noun) == 1) {
      return governor;
    }
    return NOMINATIVES.contains(words.form(place))
            || (isSubject(noun) && !isStray(noun) && governors.role(noun) == 1)
        ? NONE
        : noun;
  }

  /** Returns the last noun of a run such as <i>a cheap garden set</i>. */
  private int byTags(int start) {
    int noun = NONE;
    for (int i = start; i < Math.min(words.size(), start + REACH); i++) {
      String tag = words.tag(i);
      if (tag.startsWith("NN") || (tag.equals("PRP") && i == start)) {
        noun = instances[i] == NONE ? noun : instances[i];
      } else if (!tag.equals("HYPH")
          && !tag.equals("POS")
          && (noun != NONE || !PREMODIFIERS.contains(tag))) {
        break;
      }
    }
    return noun;
  }
}
