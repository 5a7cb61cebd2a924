package org.cuteforce.entity.internal;

import java.util.Set;

/** What words say of someone's gender. Stored models hold these by their places in this list. */
public enum Gender {
  UNKNOWN,
  /** These five are for a name, by the pronouns and the titles around it in prose. */
  MOSTLY_MALE,
  RATHER_MALE,
  EITHER,
  RATHER_FEMALE,
  MOSTLY_FEMALE,
  /** These two are stated, by a pronoun, a noun or a title. */
  MALE,
  FEMALE;

  private static final Set<String> MEN =
      Words.set(
          """
          mr sir lord king prince duke earl baron emperor pope monsieur herr master man boy guy
          gentleman lad fellow chap father dad daddy papa son brother husband uncle nephew
          grandfather grandpa grandson stepfather boyfriend widower monk spokesman businessman
          congressman policeman
          """);
  private static final Set<String> WOMEN =
      Words.set(
          """
          mrs ms miss madam madame mme mademoiselle dame lady queen princess duchess countess
          baroness empress mistress woman girl lass maid mother mom mum mama mamma daughter sister
          wife aunt niece grandmother grandma granddaughter stepmother girlfriend widow bride nun
          actress waitress hostess heroine goddess spokeswoman businesswoman congresswoman
          chairwoman policewoman
          """);

  /** Returns what a noun or a title states, in small letters and without a period. */
  public static Gender statedBy(String word) {
    return MEN.contains(word) ? MALE : WOMEN.contains(word) ? FEMALE : UNKNOWN;
  }

  public boolean isStated() {
    return this == MALE || this == FEMALE;
  }
}
