package org.cuteforce.facts;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One statement, in the words of the text. Immutable.
 *
 * @param event the event of the relation's last verb or adjective, as the facts have it
 * @param subject what the statement is about
 * @param relation the verb with its auxiliaries, negation, particle and preposition, such as <i>did
 *     not vote for</i>. A form of <i>be</i> is supplied where the text leaves it out
 * @param object what completes the relation; null if nothing does
 * @param more the further phrases and clauses, in order
 * @param time the phrases that say when
 * @param place the phrases that say where
 * @param holds whether the event holds, as in the facts: {@code NO} for <i>did not vote for</i>
 * @param cue the words that decide that, in small letters; empty for a plain statement
 * @param confidence the lower of the confidences of the subject's and the object's facts
 */
public record Triple(
    Event event,
    Span subject,
    String relation,
    @Nullable Span object,
    List<String> more,
    List<String> time,
    List<String> place,
    Holds holds,
    String cue,
    double confidence) {
  /** Copies the lists. */
  public Triple {
    more = List.copyOf(more);
    time = List.copyOf(time);
    place = List.copyOf(place);
  }

  /** Returns the phrase for who says so; null for the author. */
  public @Nullable Span source() {
    return event.source();
  }

  /** Returns this triple with its event numbered after so many others. */
  public Triple after(int events) {
    return new Triple(
        event.after(events), subject, relation, object, more, time, place, holds, cue, confidence);
  }

  /** Returns such as {@code Kim | may sell | the mill | in May [open: may]}. */
  @Override
  public String toString() {
    return Stream.of(
                List.of(subject, relation),
                object == null ? List.of() : List.of(object),
                more,
                time,
                place)
            .flatMap(List::stream)
            .map(Object::toString)
            .collect(Collectors.joining(" | "))
        + event.status(holds, cue);
  }
}
