package org.cuteforce.spark;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.layer.Place;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Origin;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.ud.ConlluBlock;

/** A sentence that can travel, with what its input brings. Kryo cannot carry records. */
final class Packed implements Serializable {
  private static final long serialVersionUID = 1;

  /** A colon and its row, if it is from a table. */
  private final String row;

  private final long number;
  private final long serial;
  private final boolean follows;
  private final String text;
  private final long offset;
  private final int[] begins;
  private final int[] ends;

  /** Its {@link Origin}; empty if that is verbatim. */
  private final int[] from;

  private final int[] to;

  /** Its block of CoNLL-U; no rows if it has none. */
  private final String[][] rows;

  private final String[] comments;
  private final long line;

  Packed(Sheet sheet, String file) {
    String document = sheet.place().document();
    row = document.startsWith(file + ":") ? document.substring(file.length()) : "";
    Sentence sentence = sheet.sentence();
    number = sheet.place().sentence();
    serial = sheet.place().serial();
    follows = sheet.place().follows();
    text = sentence.text();
    offset = sentence.offset();
    begins = sentence.tokens().stream().mapToInt(Token::begin).toArray();
    ends = sentence.tokens().stream().mapToInt(Token::end).toArray();
    int traced = sentence.origin().isVerbatim() ? 0 : text.length();
    from = IntStream.range(0, traced).map(i -> (int) (sentence.from(i) - offset)).toArray();
    to = IntStream.range(0, traced).map(i -> (int) (sentence.to(i + 1) - offset)).toArray();
    ConlluBlock block =
        sheet.has(Layers.CONLLU)
            ? sheet.get(Layers.CONLLU)
            : new ConlluBlock(List.of(), List.of(), sentence, 0);
    rows =
        block.rows().stream().map(cells -> cells.toArray(String[]::new)).toArray(String[][]::new);
    comments = block.comments().toArray(String[]::new);
    line = block.line();
  }

  Sheet unpack(String document) {
    return unplaced().at(new Place(document + row, number, number == 1, follows, serial));
  }

  private Sheet unplaced() {
    List<Token> tokens =
        IntStream.range(0, begins.length).mapToObj(i -> new Token(begins[i], ends[i])).toList();
    Sentence sentence = new Sentence(text, offset, tokens, Origin.of(from, to));
    if (rows.length == 0) {
      return Sheet.of(sentence);
    }
    ConlluBlock block =
        new ConlluBlock(List.of(comments), Stream.of(rows).map(List::of).toList(), sentence, line);
    Sheet sheet = Sheet.of(sentence).with(Layers.CONLLU, block);
    return block.tags().map(tags -> sheet.with(Layers.POS_TAGS, tags)).orElse(sheet);
  }
}
