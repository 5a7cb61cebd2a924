package org.cuteforce.io;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What the name of an encoding means in a page, a mail or a header of HTTP. */
public final class EncodingLabels {
  /** Labels that Java does not know, as a pattern and Java's name. */
  private record Alias(String label, String name) {}

  private static final List<Alias> ALIASES =
      List.of(
          new Alias("(?:cs)?mac(?:intosh)?|x-mac-roman", "x-MacRoman"),
          new Alias("x-mac-(?:cyrillic|ukrainian)", "x-MacCyrillic"),
          new Alias("x-mac-(?:ce|centraleurroman)", "x-MacCentralEurope"),
          new Alias("x-mac-(greek|turkish|romania|croatian|iceland)(?:n|ic)?", "x-Mac$1"),
          new Alias("(?:x-cp|cp-|windows_?|win-?)(125\\d)", "windows-$1"),
          new Alias("iso[-_]?8859[-_]?(\\d\\d?)(?:-[ei])?", "ISO-8859-$1"),
          new Alias("csiso8859([68])[ei]", "ISO-8859-$1"),
          new Alias("latin-(\\d)", "latin$1"),
          new Alias("visual|logical", "ISO-8859-8"),
          new Alias("sun_eu_greek", "ISO-8859-7"),
          new Alias("dos-874", "x-windows-874"),
          new Alias("koi", "KOI8-R"),
          new Alias("koi8-ru", "KOI8-U"),
          new Alias("chinese|csgb2312|csiso58gb231280|gb_2312(?:-80)?|iso-ir-58|x-gbk", "GBK"),
          new Alias("cn-big5|x-x-big5", "Big5"),
          new Alias("korean|csksc56011987|iso-ir-149|ks_c_5601-1989", "EUC-KR"),
          new Alias("unicode(?:11|20)utf8|x-unicode20utf8", "UTF-8"),
          new Alias("x-user-defined", "windows-1252"));

  private EncodingLabels() {}

  /** Returns exactly the encoding that has a name, in Java or on the web. */
  public static Optional<Charset> named(String label) {
    String plain = label.strip().toLowerCase(Locale.ROOT);
    return known(plain)
        .or(
            () ->
                ALIASES.stream()
                    .filter(alias -> plain.matches(alias.label))
                    .findFirst()
                    .flatMap(alias -> known(plain.replaceFirst(whole(alias), alias.name))));
  }

  private static String whole(Alias alias) {
    return "^(?:" + alias.label + ")$";
  }

  /**
   * Returns the encoding in which a browser reads what declares a label. Programs put the name of a
   * standard on text in their maker's wider version of it.
   */
  public static Optional<Charset> declared(String label) {
    return named(label).map(charset -> known(wider(charset.name())).orElse(charset));
  }

  private static String wider(String name) {
    return switch (name) {
      case "ISO-8859-1" -> "windows-1252";
      case "ISO-8859-9" -> "windows-1254";
      case "TIS-620", "x-iso-8859-11" -> "x-windows-874";
      case "GB2312", "GBK" -> "GB18030";
      case "Big5" -> "x-MS950-HKSCS";
      case "Shift_JIS" -> "windows-31j";
      case "EUC-KR" -> "x-windows-949";
      default -> name;
    };
  }

  private static Optional<Charset> known(String name) {
    try {
      return Optional.of(Charset.forName(name));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
