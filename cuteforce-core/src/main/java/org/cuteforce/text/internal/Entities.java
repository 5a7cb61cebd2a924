package org.cuteforce.text.internal;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** HTML character references, by name or by number. Stateless and thread-safe. */
public final class Entities {
  /** No reference is longer. */
  public static final int MAX_LENGTH = 10;

  private Entities() {}

  /** The end of the reference that starts at {@code at}, or {@code at} if none does. */
  public static int end(CharSequence text, int at, int limit) {
    if (text.charAt(at) != '&') {
      return at;
    }
    for (int i = at + 1; i < Math.min(limit, at + MAX_LENGTH); i++) {
      if (text.charAt(i) == ';') {
        return i > at + 2 && decode(text, at, i + 1) >= 0 ? i + 1 : at;
      }
    }
    return at;
  }

  /** Like {@link #end}, but only for a reference to white space. */
  public static int spaceEnd(CharSequence text, int at, int limit) {
    int end = end(text, at, limit);
    return end > at && Forms.isSpace(decode(text, at, end)) ? end : at;
  }

  /** The code point of the reference from its ampersand to past its semicolon, or -1. */
  public static int decode(CharSequence text, int begin, int end) {
    String name = text.subSequence(begin + 1, end - 1).toString();
    if (name.charAt(0) == '#') {
      return name.charAt(1) == 'x' || name.charAt(1) == 'X'
          ? number(name, 2, 16)
          : number(name, 1, 10);
    }
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "amp" -> '&';
      case "lt" -> '<';
      case "gt" -> '>';
      case "quot" -> '"';
      case "apos" -> '\'';
      case "nbsp", "ensp", "emsp", "thinsp" -> ' ';
      case "shy" -> 0xAD;
      case "zwnj" -> 0x200C;
      case "zwj" -> 0x200D;
      default -> Names.find(name);
    };
  }

  private static int number(String name, int from, int radix) {
    int value = 0;
    for (int i = from; i < name.length(); i++) {
      int digit = Character.digit(name.charAt(i), radix);
      if (digit < 0) {
        return -1;
      }
      value = value * radix + digit;
    }
    if (value >= 0x80 && value < 0xA0) {
      // Browsers read these as Windows-1252, and pages rely on it.
      return new String(new byte[] {(byte) value}, Charset.forName("windows-1252")).charAt(0);
    }
    boolean printable =
        (value >= ' ' || Forms.isSpace(value))
            && value <= Character.MAX_CODE_POINT
            && (value < Character.MIN_SURROGATE || value > Character.MAX_SURROGATE);
    return printable ? value : -1;
  }

  /** The rarer names, loaded on first use. */
  private static final class Names {
    /** Each entry is a character followed by its name. */
    private static final String TABLE =
        """
      ¡iexcl ¢cent £pound ¤curren ¥yen ¦brvbar §sect ¨uml ©copy ªordf «laquo ¬not ®reg ¯macr
      °deg ±plusmn ²sup2 ³sup3 ´acute µmicro ¶para ·middot ¸cedil ¹sup1 ºordm »raquo ¼frac14
      ½frac12 ¾frac34 ¿iquest ÀAgrave ÁAacute ÂAcirc ÃAtilde ÄAuml ÅAring ÆAElig ÇCcedil ÈEgrave
      ÉEacute ÊEcirc ËEuml ÌIgrave ÍIacute ÎIcirc ÏIuml ÐETH ÑNtilde ÒOgrave ÓOacute ÔOcirc
      ÕOtilde ÖOuml ×times ØOslash ÙUgrave ÚUacute ÛUcirc ÜUuml ÝYacute ÞTHORN ßszlig àagrave
      áaacute âacirc ãatilde äauml åaring æaelig çccedil èegrave éeacute êecirc ëeuml ìigrave
      íiacute îicirc ïiuml ðeth ñntilde òograve óoacute ôocirc õotilde öouml ÷divide øoslash
      ùugrave úuacute ûucirc üuuml ýyacute þthorn ÿyuml ŒOElig œoelig ŠScaron šscaron ŸYuml
      ƒfnof ΑAlpha ΒBeta ΓGamma ΔDelta ΕEpsilon ΖZeta ΗEta ΘTheta ΙIota ΚKappa ΛLambda ΜMu ΝNu
      ΞXi ΟOmicron ΠPi ΡRho ΣSigma ΤTau ΥUpsilon ΦPhi ΧChi ΨPsi ΩOmega αalpha βbeta γgamma
      δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi οomicron πpi ρrho
      σsigma τtau υupsilon φphi χchi ψpsi ωomega –ndash —mdash ‘lsquo ’rsquo ‚sbquo “ldquo
      ”rdquo „bdquo †dagger •bull …hellip ‰permil ′prime ‹lsaquo ›rsaquo €euro ™trade ←larr
      →rarr −minus ∞infin ≠ne ≤le ≥ge ♥hearts
      """;

    private static final Map<String, Integer> CODE_POINTS = index();

    static int find(String name) {
      Integer exact = CODE_POINTS.get(name);
      return exact != null ? exact : CODE_POINTS.getOrDefault(name.toLowerCase(Locale.ROOT), -1);
    }

    private static Map<String, Integer> index() {
      Map<String, Integer> names = new HashMap<>();
      for (String entry : TABLE.strip().replace('\n', ' ').split(" ", -1)) {
        names.put(entry.substring(1), entry.codePointAt(0));
      }
      return Map.copyOf(names);
    }
  }
}
