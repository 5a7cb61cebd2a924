package org.cuteforce.office;

import java.util.Locale;
import java.util.Objects;
import org.cuteforce.text.internal.Excerpt;

/** Why a file is not read, without its name. It is unchecked, to pass through the libraries. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String cause) {
    super(cause);
  }

  static Refusal over(long limit, String what) {
    return new Refusal(String.format(Locale.ROOT, "over the limit of %,d %s", limit, what));
  }

  static Refusal encrypted() {
    return new Refusal("it is encrypted; save a copy without a password");
  }

  static Refusal damaged(String what, Throwable cause) {
    String detail = Objects.toString(cause.getMessage(), "it is cut short");
    Refusal refusal = new Refusal("the " + what + " is damaged: " + Excerpt.of(detail));
    refusal.initCause(cause);
    return refusal;
  }
}
