package org.cuteforce.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.cuteforce.format.internal.Characters;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.text.internal.Forms;
import org.cuteforce.ud.ConlluBlock;
import org.cuteforce.ud.UdWord;

/** Writes Universal Dependencies as CoNLL-U. Stateless. */
public final class UdWriter {
  /** What is one token together with the word before it, if no space is between them. */
  private static final Pattern CLITIC = Pattern.compile("(?iu)['’]\\p{L}+|\\p{L}+['’]?\\p{L}*");

  private static final Pattern TEXT = Pattern.compile("#\\s*text\\s*=.*");
  private static final Pattern RESERVED =
      Pattern.compile("(?s)\\s*(text|sent_id|newdoc|newpar|parallel_id).*");
  private static final String NO_SPACE = "SpaceAfter=No";

  private static final Pattern ID = Pattern.compile("#\\s*sent_id\\s*=.*");

  private UdWriter() {}

  static Notation notation(Style unused) {
    return Notation.of(UdWriter::write, Layers.UD);
  }

  private static void write(Sheet sheet, StringBuilder out) {
    String id = "# sent_id = " + sheet.place().serial() + "\n";
    if (sheet.has(Layers.CONLLU)) {
      write(sheet.get(Layers.CONLLU), id, sheet.ud(), out);
    } else if (!sheet.sentence().tokens().isEmpty()) {
      writeKept(sheet, out);
      write(sheet.sentence(), sheet.ud(), out.append(id));
    }
  }

  /** A comment has one line, and must not pass for one that CoNLL-U defines. */
  private static void writeKept(Sheet sheet, StringBuilder out) {
    sheet
        .kept()
        .forEach(
            (name, value) -> {
              out.append(RESERVED.matcher(name).matches() ? "# " + Table.RENAMED : "# ");
              out.append(
                  (name.replace('=', '_') + " = " + value).replaceAll("\\R|\\p{Cc}", " ").strip());
              out.append('\n');
            });
  }

  /** Appends a sentence with its text and its multiword tokens. */
  private static void write(Sentence sentence, List<UdWord> words, StringBuilder out) {
    List<Token> tokens = sentence.tokens();
    String[] forms = new String[tokens.size()];
    boolean[] glued = new boolean[tokens.size() + 1];
    out.append("# text = ");
    for (int i = 0; i < forms.length; i++) {
      Token token = tokens.get(i);
      int gap = i == 0 ? 0 : tokens.get(i - 1).end();
      int gapEnd = token.begin();
      glued[i] = i > 0 && !Forms.hasSpace(sentence.text(), gap, gapEnd);
      int start = out.append(i == 0 || glued[i] ? "" : " ").length();
      Characters.appendDisplayed(sentence.text(), token.begin(), token.end(), ' ', out);
      forms[i] = out.substring(start);
    }
    out.append('\n');
    for (int i = 0; i < forms.length; ) {
      int end = endOfToken(sentence, words, i);
      String misc = glued[end] ? NO_SPACE : "_";
      if (end > i + 1) {
        range((i + 1) + "-" + end, String.join("", Arrays.copyOfRange(forms, i, end)), misc, out);
        misc = "_";
      }
      for (; i < end; i++) {
        word(i, forms[i], words.get(i), words.get(i).xpos(), placed(misc, sentence, i), out);
      }
    }
    out.append('\n');
  }

  /** Adds a token's offsets to its last column if markup is in the way, as UDPipe writes them. */
  private static String placed(String misc, Sentence sentence, int index) {
    if (sentence.origin().isVerbatim()) {
      return misc;
    }
    Token token = sentence.tokens().get(index);
    String range = "TokenRange=" + sentence.from(token.begin()) + ":" + sentence.to(token.end());
    return misc.equals("_") ? range : misc + "|" + range;
  }

  /**
   * Returns the word after the token that starts at a word: a later one than the next for
   * <i>don't</i>.
   */
  public static int endOfToken(Sentence sentence, List<UdWord> words, int first) {
    List<Token> tokens = sentence.tokens();
    int end = first + 1;
    while (end < tokens.size()
        && tokens.get(end - 1).end() == tokens.get(end).begin()
        && isClitic(form(sentence, end - 1), form(sentence, end), words.get(end))) {
      end++;
    }
    return end;
  }

  static String form(Sentence sentence, int token) {
    StringBuilder form = new StringBuilder();
    Characters.appendDisplayed(
        sentence.text(),
        sentence.tokens().get(token).begin(),
        sentence.tokens().get(token).end(),
        ' ',
        form);
    return form.toString();
  }

  private static boolean isClitic(String before, String form, UdWord word) {
    char last = before.charAt(before.length() - 1);
    return word.xpos().equals("POS")
        || ((Character.isLetter(last)
                || (!Character.isLetter(form.charAt(0)) && Character.isLetterOrDigit(last)))
            && CLITIC.matcher(form).matches());
  }

  /** Appends a sentence with the comments, tokens, Penn tags and last column of its source. */
  private static void write(ConlluBlock source, String id, List<UdWord> words, StringBuilder out) {
    List<String> comments = new ArrayList<>(source.comments());
    if (comments.stream().noneMatch(comment -> TEXT.matcher(comment).matches())) {
      comments.add("# text = " + source.sentence().text());
    }
    boolean hasId = comments.stream().anyMatch(comment -> ID.matcher(comment).matches());
    for (String comment : comments) {
      if (!hasId && TEXT.matcher(comment).matches()) {
        out.append(id);
        hasId = true;
      }
      out.append(comment).append('\n');
    }
    int next = 0;
    for (List<String> row : source.rows()) {
      String tag = row.get(ConlluBlock.XPOS);
      if (ConlluBlock.isRange(row)) {
        range(row.get(ConlluBlock.ID), row.get(ConlluBlock.FORM), row.get(ConlluBlock.MISC), out);
      } else {
        word(
            next,
            row.get(ConlluBlock.FORM),
            words.get(next),
            tag.equals("_") ? words.get(next).xpos() : tag,
            row.get(ConlluBlock.MISC),
            out);
        next++;
      }
    }
    out.append('\n');
  }

  private static void range(String id, String form, String misc, StringBuilder out) {
    out.append(id)
        .append('\t')
        .append(form)
        .append("\t_\t_\t_\t_\t_\t_\t_\t")
        .append(misc)
        .append('\n');
  }

  private static void word(
      int index, String form, UdWord word, String tag, String misc, StringBuilder out) {
    out.append(index + 1).append('\t').append(form).append('\t');
    Characters.appendDisplayed(word.lemma(), 0, word.lemma().length(), ' ', out);
    out.append('\t')
        .append(word.upos())
        .append('\t')
        .append(tag)
        .append('\t')
        .append(word.features().isEmpty() ? "_" : word.features());
    out.append('\t')
        .append(word.head() + 1)
        .append('\t')
        .append(word.relation())
        .append("\t_\t")
        .append(misc)
        .append('\n');
  }
}
