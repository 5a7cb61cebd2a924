package org.cuteforce.format.internal.draw;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cuteforce.entity.Mention;
import org.cuteforce.facts.Event;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.Function;
import org.cuteforce.facts.Span;
import org.cuteforce.facts.Triple;
import org.cuteforce.format.internal.Characters;

/** Writes the statements of a sentence as a table for people to read. Stateless. */
public final class FactTable {
  private static final String HEAD =
      "<table class=\"facts\"><thead><tr>"
          + Stream.of("Who", "Did what", "To whom or what", "When", "Where", "Status")
              .map(name -> "<th scope=\"col\">" + name + "</th>")
              .collect(Collectors.joining())
          + "</tr></thead><tbody>";

  private FactTable() {}

  /**
   * Appends the table. A command has no subject and so no triple, and is taken from the facts. A
   * pronoun among the mentions is followed by its referent.
   */
  public static void write(
      List<Triple> triples, List<Fact> facts, List<Mention> mentions, StringBuilder out) {
    Map<Event, List<Fact>> commands = new LinkedHashMap<>();
    for (Fact fact : facts) {
      Event event = fact.event();
      if (event.cue().endsWith("!")
          && triples.stream().noneMatch(one -> one.event().equals(event))) {
        commands.computeIfAbsent(event, unused -> new ArrayList<>()).add(fact);
      }
    }
    if (triples.isEmpty() && commands.isEmpty()) {
      out.append("<p class=\"nothing\">No statement was found.</p>");
      return;
    }
    out.append(HEAD);
    for (Triple triple : triples) {
      Span object = triple.object();
      out.append("<tr tabindex=\"0\" class=\"").append(triple.holds()).append("\"><td>");
      phrase(triple.subject(), mentions, out);
      int at = triple.event().word().begin();
      phrases(List.of(triple.relation()), at, out.append("</td><td>"));
      out.append("</td><td>");
      if (object != null) {
        phrase(object, mentions, out);
        out.append(triple.more().isEmpty() ? "" : "; ");
      }
      phrases(triple.more(), at, out);
      phrases(triple.time(), at, out.append("</td><td>"));
      phrases(triple.place(), at, out.append("</td><td>"));
      status(triple, mentions, out.append("</td><td>"));
      out.append("</td></tr>");
    }
    commands.forEach((event, own) -> command(event, own, out));
    out.append("</tbody></table>");
  }

  private static void command(Event event, List<Fact> facts, StringBuilder out) {
    int at = event.word().begin();
    out.append("<tr tabindex=\"0\" class=\"").append(event.holds());
    out.append("\"><td><small>(you)</small></td><td>");
    phrases(List.of(event.word().text()), at, out);
    for (Function column : List.of(Function.OTHER, Function.TIME, Function.PLACE)) {
      List<String> cell =
          facts.stream()
              .filter(
                  fact ->
                      column
                          == (fact.function() == Function.TIME || fact.function() == Function.PLACE
                              ? fact.function()
                              : Function.OTHER))
              .map(
                  fact ->
                      fact.role().matches("[a-z ]+")
                          ? fact.role() + " " + fact.phrase()
                          : fact.phrase().text())
              .toList();
      phrases(cell, at, out.append("</td><td>"));
    }
    String label = facts.get(0).negated() ? "asked not to" : "only requested";
    out.append("</td><td><strong>").append(label).append("</strong></td></tr>");
  }

  private static void phrase(Span words, List<Mention> mentions, StringBuilder out) {
    phrases(List.of(words.text()), words.begin(), out);
    for (Mention mention : mentions) {
      if (mention.kind() == Mention.Kind.PRONOUN
          && mention.span().equals(words)
          && !mention.referent().isEmpty()) {
        text(mention.referent(), out.append(" <small>("));
        out.append(")</small>");
      }
    }
  }

  /** The page's script looks for each phrase in the sentence, near the given place. */
  private static void phrases(List<String> phrases, int near, StringBuilder out) {
    for (int i = 0; i < phrases.size(); i++) {
      out.append(i == 0 ? "" : "; ").append("<span data-near=\"").append(near).append("\">");
      text(phrases.get(i), out);
      out.append("</span>");
    }
  }

  private static void status(Triple triple, List<Mention> mentions, StringBuilder out) {
    String cue = triple.cue();
    boolean isMark = cue.equals("?") || cue.equals("!");
    String label =
        switch (triple.holds()) {
          case YES -> "stated";
          case NO -> "denied";
          case OPEN ->
              isMark ? (cue.equals("?") ? "only asked" : "only requested") : "only possible";
        };
    out.append("<strong>").append(label).append("</strong>");
    if (!cue.isEmpty() && !isMark) {
      phrases(List.of(cue), triple.event().word().begin(), out.append(" <small>“"));
      out.append("”</small>");
    }
    Span source = triple.source();
    if (source != null) {
      phrase(source, mentions, out.append(" <small>source: "));
      out.append("</small>");
    }
  }

  private static void text(String text, StringBuilder out) {
    StringBuilder shown = new StringBuilder();
    Characters.appendDisplayed(text, 0, text.length(), ' ', shown);
    Markup.escape(shown.toString(), out);
  }
}
