package org.cuteforce.lexicon.internal;

/** A coarse class of supertags, about as fine as a Penn tag. The order is stored in models. */
public enum WordClass {
  OTHER,
  NOUN,
  PLURAL,
  NAME,
  PRONOUN,
  NUMBER,
  ADJECTIVE,
  COMPARATIVE,
  SUPERLATIVE,
  ADVERB,
  DEGREE,
  BASE_VERB,
  THIRD_PERSON_VERB,
  PAST_VERB,
  PRESENT_PARTICIPLE,
  PAST_PARTICIPLE,
  PASSIVE_PARTICIPLE,
  AUXILIARY,
  PREPOSITION,
  SUBORDINATOR,
  PARTICLE,
  DETERMINER,
  CONJUNCTION,
  COMPLEMENTIZER,
  PUNCTUATION;

  private static final WordClass[] ALL = values();

  /** Returns the class with a number. */
  public static WordClass of(int number) {
    return ALL[number];
  }

  /** Returns the number of this class, which is less than 32. */
  @SuppressWarnings("EnumOrdinal")
  public int number() {
    return ordinal();
  }

  /** Returns whether this is a form of a verb. */
  public boolean isVerb() {
    return compareTo(BASE_VERB) >= 0 && compareTo(AUXILIARY) <= 0;
  }

  /** Returns whether this is a noun or a name. */
  public boolean isNoun() {
    return this == NOUN || this == PLURAL || this == NAME;
  }
}
