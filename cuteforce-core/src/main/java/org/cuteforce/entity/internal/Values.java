package org.cuteforce.entity.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuteforce.name.Name;

/**
 * Finds dates, times and amounts. Each word is written as the letter of its class, and a value is a
 * pattern of those letters. Stateless.
 */
final class Values {
  /**
   * The classes of words. Those of digits are {@code d} a day, {@code y} a year, {@code n} any
   * other number, {@code o} an ordinal, {@code e} a decade, {@code D} a whole date, {@code k} a
   * time of day, and {@code P}, {@code U} and {@code C} a number in one word with am or pm, a unit
   * or a currency.
   */
  private static final Map<String, Character> CLASSES =
      classes(
          """
          v one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
          v sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety
          v zero
          x dozen hundred thousand million billion trillion bn mn lakh crore
          o first third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth
          o fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth thirtieth
          m january february march april may june july august september october november december
          m jan feb mar apr jun jul aug sep sept oct nov dec
          w monday tuesday wednesday thursday friday saturday sunday
          r today yesterday tomorrow
          s spring summer autumn fall winter weekend quarter
          N noon midnight midday tonight
          M morning afternoon evening night
          p am pm a.m p.m o'clock o’clock
          z utc gmt est edt cst cdt pst pdt cet cest bst
          b bc bce ad ce b.c a.d
          t millisecond milliseconds ms second seconds sec minute minutes min mins hour hours hr hrs
          T day days week weeks fortnight month months year years decade decades
          Y century centuries
          l last next this
          g ago
          $ usd eur gbp jpy chf cad aud cny inr rs
          c dollar dollars cent cents euro euros pence yen yuan rupee rupees franc francs peso pesos
          c rouble roubles ruble rubles shilling shillings bucks
          % % percent pct
          u mm cm m km nm µm μm millimetre millimeter centimetre centimeter metre meter kilometre
          u kilometer inch inches foot feet ft yard mile mi acre hectare ha mg µg μg g kg gram kilo
          u kilogram milligram tonne ton ounce oz lb lbs pound ml µl μl litre liter gallon pint
          u barrel teaspoon tablespoon cup mph kph km/h knot degree ° °c °f watt kw mw gw kwh mwh
          u kilowatt megawatt gigawatt volt hz khz mhz ghz byte kb mb gb tb kilobyte megabyte
          u gigabyte terabyte calorie kcal
          S square cubic sq metric nautical
          F celsius fahrenheit
          q few several
          a a an
          H half
          f of
          h the
          & and
          , ,
          - - –
          """);

  private static final String NUMBER =
      "(?:[nyd](?:-[nyd])?x{0,2}|(?:Ha|a)?x(?:&?v|-?[vx]){0,8}|v(?:-?[vx]|(?<=x)&v){0,8})(?:&aH)?";

  /** The first that fits is taken. */
  private static final List<Map.Entry<String, String>> PATTERNS =
      List.of(
          Map.entry("money", "\\$C|\\$#(?:-\\$#)?c?|#-?c|#\\$(?![nyd])|C"),
          Map.entry("percent", "#-?%%?"),
          Map.entry("quantity", "(?:#|Ha)-?S?u{1,2}F?|UF?"),
          Map.entry("time", "(?:kp?|[dnv]p|P)z?|N|[rl]M|(?:#|a?q|Ha|a)tg"),
          Map.entry(
              "date",
              "(?:w,?)?(?:m[do](?:-d)?(?:,?y)?|(?:[do]|d-d)f?m(?:,?y)?|D)|mf?y|l?[wm]|r|e|o-?Yb?"
                  + "|(?:#|a?q|a)[TY]g|(?<!h)l[Ts]|sf?y|[nyd]b|b[nyd]|y(?:-d(?!m))?"),
          Map.entry("duration", "(?:#-?|a?q|Ha|a)[tTY](?:&aH)?"));

  private static final Pattern VALUE = compile();
  private static final Pattern DIGITS = Pattern.compile("([-+−]?[0-9.,/:½¼¾-]{1,40}+)(.{0,6})");
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{4}-\\d\\d-\\d\\d|\\d\\d?/\\d\\d?/(?:\\d\\d){1,2}|\\d\\d?[.-]\\d\\d?[.-]\\d{4}");
  private static final Pattern CLOCK = Pattern.compile("(?:[01]?\\d|2[0-4])(?::[0-5]\\d){1,2}");
  private static final Set<String> ORDINALS = Words.set("st nd rd th");
  private static final Set<String> SCALES = Words.set("k m b bn mn");
  private static final Set<String> WEIGHING = Words.set("weigh weight lose gain lift heavy");
  private static final Set<String> RATES = Words.set("once twice times");

  private Values() {}

  private static Map<String, Character> classes(String table) {
    Map<String, Character> classes = new HashMap<>();
    for (String line : table.strip().split("\n", -1)) {
      for (String word : Words.set(line.substring(2))) {
        classes.put(word, line.charAt(0));
        if (line.charAt(0) == 'u' && word.length() > 2) {
          classes.put(word + "s", 'u');
        }
      }
    }
    return Map.copyOf(classes);
  }

  private static Pattern compile() {
    List<String> groups = PATTERNS.stream().map(one -> "(" + one.getValue() + ")").toList();
    return Pattern.compile(
        "(?=[^.,&fh-])(?:" + String.join("|", groups).replace("#", NUMBER) + ")");
  }

  /** Returns the values of a sentence, in order and without overlap. */
  static List<Name> find(Words words) {
    StringBuilder letters = new StringBuilder(words.size());
    for (int i = 0; i < words.size(); i++) {
      letters.append(letter(words, i, i == 0 ? '.' : letters.charAt(i - 1)));
    }
    List<Name> values = new ArrayList<>();
    for (Matcher match = VALUE.matcher(letters); match.find(); ) {
      int group = 1;
      while (match.start(group) < 0) {
        group++;
      }
      values.add(new Name(match.start(), match.end(), PATTERNS.get(group - 1).getKey()));
    }
    return values;
  }

  private static char letter(Words words, int i, char before) {
    String form = words.form(i);
    char start = form.charAt(0);
    if (form.length() <= 4 && isCurrency(form.charAt(form.length() - 1))) {
      return Character.isDigit(start) ? 'C' : '$';
    } else if (Character.isDigit(start)
        || (form.length() > 1 && Character.isDigit(form.charAt(1)))) {
      return digits(words, i, before);
    } else if (form.equals("per") && words.form(i + 1).equals("cent")) {
      return '%';
    }
    char letter = CLASSES.getOrDefault(withoutPeriod(form), '.');
    boolean afterNumber = "nydvx".indexOf(before) >= 0;
    return switch (letter) {
      case 'm' -> words.isCapitalized(i) && words.tag(i).startsWith("NN") ? 'm' : '.';
      case 'b' -> words.isCapitalized(i) ? 'b' : '.';
      case 'c' -> before == '%' ? '%' : 'c';
      case 'p' -> words.upos(i).equals("AUX") ? '.' : 'p';
      case 't' -> form.equals("second") && !words.upos(i).equals("NOUN") ? 'o' : 't';
      // In "$5 a day" and "twice a day", the article means "each".
      case 'a' ->
          afterNumber || "cu%".indexOf(before) >= 0 || RATES.contains(words.form(i - 1))
              ? '.'
              : 'a';
      case '-' -> words.touchesNext(i) || form.equals("–") ? '-' : '.';
      case 'u' -> unit(words, i, afterNumber);
      default -> SCALES.contains(form) && isPrice(words, i - 1) ? 'x' : letter;
    };
  }

  private static char unit(Words words, int i, boolean afterNumber) {
    if (words.form(i).equals("m") && afterNumber && isPrice(words, i - 1)) {
      return 'x';
    }
    boolean isMoney =
        words.form(i).equals("pounds")
            && !words.form(i + 1).equals("of")
            && !WEIGHING.contains(words.lemma(words.head(i)));
    return isMoney ? 'c' : 'u';
  }

  private static char digits(Words words, int i, char before) {
    String form = words.form(i);
    Matcher parts = DIGITS.matcher(form);
    if (!parts.matches()) {
      return '.';
    }
    String number = parts.group(1);
    String suffix = withoutPeriod(parts.group(2));
    if (ORDINALS.contains(suffix)) {
      return 'o';
    } else if (before == '$') {
      return suffix.isEmpty() || SCALES.contains(suffix) ? 'n' : '.';
    } else if (suffix.endsWith("s") && number.length() == 4 && number.endsWith("0")) {
      return 'e';
    } else if (!suffix.isEmpty()) {
      return switch (CLASSES.getOrDefault(suffix, '.')) {
        case 'p' -> 'P';
        case 'u' -> 'U';
        case 'x' -> 'n';
        default -> '.';
      };
    } else if (CLOCK.matcher(number).matches()) {
      return 'k';
    } else if (DATE.matcher(number).matches()) {
      return 'D';
    } else if (number.length() > 4 || !number.chars().allMatch(Character::isDigit)) {
      return 'n';
    }
    int value = Integer.parseInt(number);
    return value >= 1 && value <= 31 ? 'd' : isYear(words, i, value, before) ? 'y' : 'n';
  }

  /** A year counts nothing, as in "2000 people", and labels nothing, as in "room 2019". */
  private static boolean isYear(Words words, int i, int value, char before) {
    if (value < 1000 || value > 2100) {
      return false;
    } else if ("mdos,".indexOf(before) >= 0 && !words.tag(i + 1).equals("NNS")) {
      return true;
    }
    boolean counts =
        words.relation(i).equals("nummod")
            && words.tag(words.head(i)).endsWith("S")
            && !words.form(i - 1).equals("the");
    boolean labels = words.upos(i - 1).equals("NOUN") && !words.form(i - 1).equals("year");
    return !counts
        && !labels
        && (value >= 1500 || words.upos(i - 1).equals("ADP") || words.upos(i - 1).equals("PUNCT"));
  }

  private static boolean isPrice(Words words, int number) {
    String sign = words.form(number - 1);
    return !sign.isEmpty() && isCurrency(sign.charAt(sign.length() - 1));
  }

  private static boolean isCurrency(char sign) {
    return Character.getType(sign) == Character.CURRENCY_SYMBOL;
  }

  private static String withoutPeriod(String form) {
    return form.endsWith(".") ? form.substring(0, form.length() - 1) : form;
  }
}
