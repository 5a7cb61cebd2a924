package org.cuteforce.facts;

/**
 * One argument of an event. Immutable.
 *
 * @param event what it is an argument of
 * @param role {@code ARG1} for who acts or is described, {@code ARG2} and so on for the others, or
 *     a preposition or a conjunction
 * @param head the argument's main word, or its whole name or amount
 * @param phrase the whole argument
 * @param function what the argument is to the event
 * @param holds whether the event holds of this argument: in <i>He has a cough but no fever</i> it
 *     holds of the cough alone
 * @param cue the words that decide that, in small letters; empty for a plain statement
 * @param negated whether its own clause denies it
 * @param asked whether its own clause is a question
 * @param modal whether its own clause has a modal verb, such as <i>may</i>
 * @param confidence the estimated chance that the row is right, from 0 to 1
 * @param validated whether a grammar validated the semantics that it comes from
 */
public record Fact(
    Event event,
    String role,
    Span head,
    Span phrase,
    Function function,
    Holds holds,
    String cue,
    boolean negated,
    boolean asked,
    boolean modal,
    double confidence,
    boolean validated) {
  /** Returns the predicate's lemma, such as <i>read</i>. */
  public String lemma() {
    return event.lemma();
  }

  /** Returns the predicate as the grammar names it, such as {@code _read_v_1}. */
  public String sense() {
    return event.sense();
  }

  /** Returns the predicate's word. */
  public Span predicate() {
    return event.word();
  }

  /** Returns this fact with its event numbered after so many others. */
  public Fact after(int events) {
    return with(event.after(events), function, confidence);
  }

  /** Returns this fact with another function and confidence. */
  public Fact rated(Function newFunction, double newConfidence) {
    return with(event, newFunction, newConfidence);
  }

  private Fact with(Event newEvent, Function newFunction, double newConfidence) {
    return new Fact(
        newEvent,
        role,
        head,
        phrase,
        newFunction,
        holds,
        cue,
        negated,
        asked,
        modal,
        newConfidence,
        validated);
  }

  /** Returns such as {@code sell ARG2 the software [open: may not]}. */
  @Override
  public String toString() {
    return lemma() + " " + role + " " + phrase + event.status(holds, cue);
  }
}
