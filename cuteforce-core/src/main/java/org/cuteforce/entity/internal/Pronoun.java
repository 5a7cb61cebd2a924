package org.cuteforce.entity.internal;

import java.util.HashMap;
import java.util.Map;
import org.cuteforce.ud.UdWord;

/** The pronouns, each with all its forms. */
enum Pronoun {
  /** Any other mention. */
  NONE(""),
  I("i me my mine myself"),
  WE("we us our ours ourselves"),
  YOU("you your yours yourself yourselves ya thou thee thy"),
  HE("he him his himself"),
  SHE("she her hers herself"),
  IT("it its itself"),
  THEY("they them their theirs themselves em"),
  THIS("this that"),
  THESE("these those");

  private static final Map<String, Pronoun> BY_FORM = byForm();

  private final String forms;

  Pronoun(String forms) {
    this.forms = forms;
  }

  private static Map<String, Pronoun> byForm() {
    Map<String, Pronoun> all = new HashMap<>();
    for (Pronoun pronoun : values()) {
      for (String form : pronoun.forms.split(" ", -1)) {
        all.put(form, pronoun);
      }
    }
    return Map.copyOf(all);
  }

  /** Takes a word, and its form in small letters. */
  static Pronoun of(UdWord word, String form) {
    boolean stands =
        word.xpos().startsWith("PRP") || (word.upos().equals("PRON") && word.xpos().equals("DT"));
    return stands ? BY_FORM.getOrDefault(form, NONE) : NONE;
  }

  /** Returns whether it stands for who speaks or who is spoken to. */
  boolean isDeictic() {
    return this == I || this == WE || this == YOU;
  }

  boolean isPersonal() {
    return isDeictic() || this == HE || this == SHE;
  }

  boolean isPlural() {
    return this == WE || this == THEY || this == THESE;
  }

  /** Returns whether one entity cannot have both. */
  boolean excludes(Pronoun other) {
    return switch (this) {
      case HE -> other == SHE || other == IT || other == THEY || other == WE;
      case SHE -> other == HE || other == IT || other == THEY || other == WE;
      case IT -> other == HE || other == SHE || other == I;
      case I -> other == IT || other == WE || other == THEY;
      case WE, THEY, THESE -> other == HE || other == SHE || other == I;
      case NONE, YOU, THIS -> false;
    };
  }
}
