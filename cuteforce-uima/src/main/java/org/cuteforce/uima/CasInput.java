package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Document;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.uima.jcas.JCas;
import org.cuteforce.engine.FrontEnd;
import org.cuteforce.engine.InputKind;
import org.cuteforce.engine.InputReader;
import org.cuteforce.engine.Settings;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;

/**
 * Puts an input into a view as the command reads it, for a program that fills its own CASes.
 * Thread-safe.
 */
public final class CasInput {
  private static final Pattern LINE = Pattern.compile("[^\r\n]+");
  private static final Pattern SENTENCE_ID = Pattern.compile("#\\s*sent_id\\s*=\\s*(.+)");

  private final Settings settings;
  private final FrontEnd front;

  /** Heeds {@link Settings#INPUT} and {@link Settings#LINES}. */
  public CasInput(Settings settings, FrontEnd front) {
    this.settings = settings;
    this.front = front;
  }

  /**
   * Sets the text of an empty view, and marks its sentences and tokens.
   *
   * @param text as {@link InputReader#decode} gives it
   * @param name for messages; its extension may tell the kind
   * @throws IOException if the text is malformed or passes a limit
   */
  public void fill(JCas view, Reader text, String name, Consumer<String> warnings)
      throws IOException {
    InputKind kind = setText(view, text, name);
    if (kind != InputKind.CONLLU) {
      Segmentation segmentation =
          new Segmentation(view, new Segmentation.Source(kind, name, front, warnings), true, true);
      if (settings.get(Settings.LINES)) {
        for (Matcher line = LINE.matcher(view.getDocumentText()); line.find(); ) {
          segmentation.addSentence(line.start(), line.end());
          new Document(view, line.start(), line.end()).addToIndexes();
        }
      } else {
        segmentation.segment(0, view.getDocumentText().length());
      }
      Tagset.TOKENS.record(view, CuteForceSegmenter.class, null);
    }
  }

  /** Sets the text and its MIME type, and returns its kind. CoNLL-U brings its annotations. */
  InputKind setText(JCas view, Reader decoded, String name) throws IOException {
    BufferedReader text = decoded instanceof BufferedReader own ? own : new BufferedReader(decoded);
    InputKind found = new InputReader(settings, front).kind(text, name);
    if (found.isTable()) {
      throw new IOException(
          name
              + ": a table has a document in each row, and a CAS holds one; choose a format of parse");
    }
    // What is only taken to be plain stays AUTO, so that the user hears if it looks like markup.
    InputKind kind =
        found == InputKind.TEXT && settings.get(Settings.INPUT) == InputKind.AUTO
            ? InputKind.AUTO
            : found;
    if (kind == InputKind.CONLLU) {
      readConllu(view, text, name);
    } else {
      StringWriter all = new StringWriter();
      text.transferTo(all);
      String whole = all.toString();
      view.setSofaDataString(whole, MediaTypes.of(kind, whole));
    }
    return kind;
  }

  /** The text is what the rows spell, with a line for each sentence. */
  private void readConllu(JCas view, Reader rows, String name) throws IOException {
    StringBuilder text = new StringBuilder();
    List<Integer> starts = new ArrayList<>();
    new InputReader(settings, front)
        .read(
            rows,
            name,
            unused -> {},
            sheet -> {
              if (!sheet.place().first() && !sheet.place().follows()) {
                starts.add(text.length());
              }
              mark(view, sheet, text.length());
              text.append(sheet.sentence().text()).append('\n');
            });
    view.setSofaDataString(text.toString(), MediaTypes.of(InputKind.CONLLU, ""));
    for (int i = 0; !starts.isEmpty() && i <= starts.size(); i++) {
      int end = i == starts.size() ? text.length() : starts.get(i);
      new Document(view, i == 0 ? 0 : starts.get(i - 1), end - 1).addToIndexes();
    }
    if (!Prerequisites.isAbsent(view, POS.class)) {
      Tagset.POS_TAGS.record(view, CuteForceTextReader.class, null);
    }
  }

  private static void mark(JCas view, Sheet sheet, int start) {
    Sentence sentence = new Sentence(view, start, start + sheet.sentence().text().length());
    sheet.get(Layers.CONLLU).comments().stream()
        .map(SENTENCE_ID::matcher)
        .filter(Matcher::matches)
        .forEach(id -> sentence.setId(id.group(1)));
    sentence.addToIndexes();
    if (!sheet.has(Layers.POS_TAGS)) {
      // The command cuts no token afresh that it tags itself, and with this the annotators do not.
      Alignment.verbatim(sheet.sentence().text(), start).write(view, start, sentence.getEnd());
    }
    List<org.cuteforce.text.Token> spans = sheet.sentence().tokens();
    for (int i = 0; i < spans.size(); i++) {
      Token token = new Token(view, start + spans.get(i).begin(), start + spans.get(i).end());
      token.addToIndexes();
      if (sheet.has(Layers.POS_TAGS)) {
        POS pos = new POS(view, token.getBegin(), token.getEnd());
        pos.setPosValue(sheet.get(Layers.POS_TAGS).get(i));
        pos.addToIndexes();
        token.setPos(pos);
      }
    }
  }
}
