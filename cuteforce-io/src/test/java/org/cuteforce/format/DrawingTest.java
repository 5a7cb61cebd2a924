package org.cuteforce.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.format.Drawing.Tone;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class DrawingTest {
  private static Analysis otters(boolean validated) {
    LexicalItem noun = new LexicalItem(0, 6, "otter_n1", "n_-_c_le", List.of("n_pl_olr"));
    LexicalItem verb = new LexicalItem(7, 10, "eat_v1", "v_np*_le", List.of());
    Phrase clause = Phrase.of("sb-hd_mc_c", Phrase.of("hdn_bnp_c", noun), verb, 1);
    return Sheet.of(
        new Sentence("Otters eat", 0, List.of(new Token(0, 6), new Token(7, 10))),
        List.of("NNS", "VBP"),
        new Derivation("root_strict", List.of(clause), 0, "test", validated, null));
  }

  static Element xml(String text) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))
        .getDocumentElement();
  }

  static List<Element> all(Element root, String tag, String style) {
    NodeList nodes = root.getElementsByTagName(tag);
    List<Element> found = new ArrayList<>();
    for (int i = 0, count = nodes.getLength(); i < count; i++) {
      if (((Element) nodes.item(i)).getAttribute("class").equals(style)) {
        found.add((Element) nodes.item(i));
      }
    }
    return found;
  }

  static List<String> texts(Element root, String tag, String style) {
    return all(root, tag, style).stream().map(Element::getTextContent).toList();
  }

  static int number(Element element, String attribute) {
    return Integer.parseInt(element.getAttribute(attribute));
  }

  private static String document(Format format, String body) throws Exception {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = format.document(file)) {
      for (byte piece : body.getBytes(StandardCharsets.UTF_8)) {
        out.write(piece);
      }
    }
    return file.toString(StandardCharsets.UTF_8);
  }

  @Test
  void hoverTextsExplainRulesTypesHeadsAndValidation() throws Exception {
    assertThat(texts(xml(Analyses.write(Format.SVG, otters(true))), "title", ""))
        .contains(
            "sb-hd_mc_c\nA subject joins its verb phrase, and makes a main clause.\nHead: eat",
            "n_pl_olr\nA noun in the plural.",
            "v_np*_le\nA verb that takes a noun phrase (optional).\nEntry: eat_v1")
        .anyMatch(text -> text.contains("\nValidated"));
    assertThat(Analyses.write(Format.SVG, otters(false))).contains("Not validated");
  }

  @Property(tries = 60, seed = "7")
  void anyAnalysesMakeOneWellFormedDocument(@ForAll long seed) throws Exception {
    List<Analysis> analyses = List.of(Analyses.random(seed), Analyses.random(seed + 1));
    int items = analyses.stream().mapToInt(each -> each.derivation().items().size()).sum();
    for (Format format : List.of(Format.SVG, Format.HTML)) {
      StringBuilder body = new StringBuilder();
      analyses.forEach(each -> format.write(each, body));
      assertThat(all(xml(document(format, body.toString())), "text", "word")).hasSize(items);
    }
  }

  @Property(tries = 60, seed = "7")
  void anyTreeFitsItsWidthWithEveryWordOnceAndNoLabelOnAnother(@ForAll long seed) throws Exception {
    List<String> words = new ArrayList<>();
    StringBuilder out = new StringBuilder();
    random(new Random(seed), 90, words).write(600, out);
    Element svg = xml(out.toString());
    assertThat(number(svg, "width")).isLessThanOrEqualTo(600);
    assertThat(texts(svg, "text", "word")).containsExactlyInAnyOrderElementsOf(words);
    List<int[]> seen = new ArrayList<>();
    for (Element pill : all(svg, "rect", "pill")) {
      int[] box = {number(pill, "x"), number(pill, "y"), number(pill, "width")};
      assertThat(seen)
          .noneMatch(
              other ->
                  Math.abs(other[1] - box[1]) < 18
                      && other[0] < box[0] + box[2]
                      && box[0] < other[0] + other[2]);
      seen.add(box);
    }
  }

  @Property(tries = 60, seed = "7")
  void aCaptionHasWholeWordsAndAnEllipsisJustWhereWordsAreLeftOut(@ForAll long seed)
      throws Exception {
    StringBuilder out = new StringBuilder();
    random(new Random(seed), 60, new ArrayList<>()).write(200, out);
    List<String> captions = texts(xml(out.toString()), "text", "word stub");
    assertThat(captions).isNotEmpty();
    for (String caption : captions) {
      String[] parts = caption.replace("w", "").split(" ", -1);
      int distance = Integer.parseInt(parts[parts.length - 1]) - Integer.parseInt(parts[0]);
      assertThat(parts).as(caption).hasSize(Math.min(3, distance + 1));
    }
  }

  @Test
  void theCaptionOfOneWordWithItsMarksIsThatWord() throws Exception {
    List<Drawing> leaves = new ArrayList<>();
    for (String word : List.of("(", "b", ")")) {
      leaves.add(new Drawing("X".repeat(20), "", "", Tone.LEXICAL, 0, List.of(Drawing.word(word))));
    }
    Drawing phrase = new Drawing("P", "", "", Tone.PHRASE, 1, leaves);
    StringBuilder out = new StringBuilder();
    new Drawing("S", "", "", Tone.PHRASE, 0, List.of(phrase, phrase)).write(600, out);
    assertThat(texts(xml(out.toString()), "text", "word stub")).containsExactly("b");
  }

  private static Drawing random(Random random, int size, List<String> words) {
    List<Drawing> children = new ArrayList<>();
    if (size == 1) {
      words.add("w" + words.size());
      children.add(Drawing.word(words.get(words.size() - 1)));
    }
    int most = random.nextInt(4) == 0 ? 1 : size - 1;
    for (int left = size; size > 1 && left > 0; ) {
      int taken = 1 + random.nextInt(Math.min(left, most));
      children.add(random(random, taken, words));
      left -= taken;
    }
    int head = random.nextInt(children.size() + 1) - 1;
    return new Drawing("X".repeat(1 + random.nextInt(16)), "", "", Tone.PHRASE, head, children);
  }

  @Test
  void markupAndControlCharactersStayText() throws Exception {
    String hostile = "</script><a b=\"&\0\uD800\uFFFF";
    StringBuilder out = new StringBuilder();
    new Drawing(hostile, hostile, hostile, Tone.BAD, 0, List.of(Drawing.word(hostile)))
        .write(600, out);
    Element svg = xml(out.toString());
    String shown = "</script><a b=\"&\uFFFD\uFFFD\uFFFD";
    for (String style : List.of("label", "note", "word")) {
      assertThat(texts(svg, "text", style)).containsExactly(shown);
    }
    assertThat(texts(svg, "title", "")).containsExactly(shown);
  }

  @Test
  void aPictureStacksItsSentencesAndStatesItsSize() throws Exception {
    String line = Analyses.write(Format.SVG, otters(false));
    Element picture = xml(document(Format.SVG, line + line));
    Element second = all(picture, "svg", "").get(1);
    assertThat(number(second, "y")).isGreaterThan(number(xml(line), "height"));
    assertThat(number(picture, "height")).isEqualTo(number(second, "y") + number(second, "height"));
    assertThat(xml(document(Format.SVG, "")).getTagName()).isEqualTo("svg");
  }

  @Test
  void aLargePictureIsWrittenBeforeItEnds() throws Exception {
    byte[] line = Analyses.write(Format.SVG, otters(false)).getBytes(StandardCharsets.UTF_8);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = Format.SVG.document(file)) {
      for (int i = 0; i < 600; i++) {
        out.write(line);
      }
      assertThat(file.size()).isPositive();
    }
    assertThat(all(xml(file.toString(StandardCharsets.UTF_8)), "svg", "")).hasSize(600);
  }

  @Test
  void aHeadMustBeAChild() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Drawing("S", "", "", Tone.PHRASE, 0, List.of()));
  }
}
