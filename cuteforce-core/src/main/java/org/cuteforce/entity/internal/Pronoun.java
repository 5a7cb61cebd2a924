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

  /** Returns the bit that stands for it in a set. Stored models depend on these. */
  @SuppressWarnings("EnumOrdinal")
  int bit() {
    return 1 << ordinal();
  }

  /** Returns the set of those that an entity cannot have beside it. */
  int excluded() {
    return switch (this) {
      case HE -> SHE.bit() | IT.bit() | THEY.bit() | WE.bit();
      case SHE -> HE.bit() | IT.bit() | THEY.bit() | WE.bit();
      case IT -> HE.bit() | SHE.bit() | I.bit();
      case I -> IT.bit() | WE.bit() | THEY.bit();
      case WE, THEY, THESE -> HE.bit() | SHE.bit() | I.bit();
      case NONE, YOU, THIS -> 0;
    };
  }
}
