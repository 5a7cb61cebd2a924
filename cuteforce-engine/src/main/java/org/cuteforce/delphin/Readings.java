package org.cuteforce.delphin;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuteforce.CuteForce;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.mrs.Semantics;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Token;
import org.cuteforce.text.Tokenizer;

/**
 * One sentence as DELPH-IN's tools expect it of a parser: each result has an MRS. Immutable.
 *
 * @param best the best analysis, which is a result only if it has an MRS
 * @param results the analyses that have an MRS, the best first
 * @param millis how long the parse took
 */
public record Readings(Analysis best, List<Analysis> results, long millis) {
  private static final Pattern WORD = Pattern.compile("(?U)[^\\s\\x1C-\\x1F]+");

  /**
   * A token, whose offsets count code points.
   *
   * @param tag its Penn tag, or nothing
   */
  public record Word(int from, int to, String form, String tag) {}

  /** Copies the results. */
  public Readings {
    results = List.copyOf(results);
  }

  /** Parses a text as one sentence, on the caller's thread. */
  public static Readings of(CuteForce parser, String text) {
    return of(parser, Sheet.of(Tokenizer.sentence(text)));
  }

  /** Parses a sentence that has its tokens, and perhaps its tags. */
  public static Readings of(CuteForce parser, Sheet sentence) {
    long start = System.nanoTime();
    Sheet sheet =
        parser.pipeline().run(sentence, Layers.POS_TAGS, Layers.JUDGMENT, Layers.SEMANTICS);
    List<Analysis> analyses = sheet.readings();
    return new Readings(
        analyses.get(0),
        sheet.get(Layers.SEMANTICS).stream()
            .filter(meaning -> meaning.basis() != Semantics.Basis.FALLBACK)
            .map(meaning -> analyses.get(meaning.rank()))
            .toList(),
        TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
  }

  /** Returns some of the best results among those that have only entries of the lexicon. */
  public Readings withoutGenerics(int most) {
    List<Analysis> known =
        results.stream()
            .filter(
                result ->
                    result.derivation().items().stream()
                        .noneMatch(item -> item.entry().startsWith("generic")))
            .limit(most)
            .toList();
    return new Readings(known.isEmpty() ? best : known.get(0), known, millis);
  }

  /** Returns a result's {@code flags}: its score, and whether its MRS is predicted. */
  public static String flags(Derivation result) {
    return String.format(
        Locale.ROOT,
        "((:ascore . %.3f)%s)",
        result.score(),
        result.validated() ? "" : " (:predicted . 1)");
  }

  /** Returns the Penn-style tokens, which DELPH-IN calls initial. */
  public List<Word> tokens() {
    return located(best.sentence().tokens(), best.posTags());
  }

  /** Returns the words in the leaves of the best derivation, which are the internal tokens. */
  public List<Word> words() {
    List<Token> spans = new ArrayList<>();
    Matcher word = WORD.matcher(best.sentence().text());
    for (LexicalItem item : best.derivation().items()) {
      for (word.region(item.begin(), item.end()); word.find(); ) {
        spans.add(new Token(word.start(), word.end()));
      }
    }
    return located(spans, List.of());
  }

  private List<Word> located(List<Token> spans, List<String> tags) {
    String text = best.sentence().text();
    List<Word> words = new ArrayList<>(spans.size());
    int position = 0;
    int offset = 0;
    for (Token span : spans) {
      int from = offset + text.codePointCount(position, span.begin());
      position = span.end();
      offset = from + text.codePointCount(span.begin(), position);
      String tag = tags.isEmpty() ? "" : tags.get(words.size());
      words.add(new Word(from, offset, text.substring(span.begin(), position), tag));
    }
    return words;
  }

  /** Returns tokens in the YY notation. Their ids count from 1, as those in a derivation do. */
  public static String inYy(List<Word> words) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      out.append(i == 0 ? "(" : " (").append(i + 1).append(", ").append(i).append(", ");
      out.append(i + 1).append(", <").append(word.from()).append(':').append(word.to());
      out.append(">, 1, \"").append(word.form().replace("\\", "\\\\").replace("\"", "\\\""));
      out.append("\", 0, \"null\"");
      out.append(word.tag().isEmpty() ? ")" : ", \"" + word.tag() + "\" 1.0)");
    }
    return out.toString();
  }
}
