package org.cuteforce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.StringArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.junit.jupiter.api.Test;

class XmiTest {
  private static final List<String> PIECES =
      List.of(
          "a", " ", "\"", "'", "&", "&amp;", "<", "]]>", "\t", "\n", "\r\n", "é", "\u0085", "ж",
          "€", "😀");

  private static String text(Random random, int pieces) {
    return random
        .ints(pieces, 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  private static CAS read(ByteArrayOutputStream xmi, CAS into) throws Exception {
    into.reset();
    XmiCasDeserializer.deserialize(new ByteArrayInputStream(xmi.toByteArray()), into);
    return into;
  }

  private static ByteArrayOutputStream byUima(CAS cas) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    XmiCasSerializer.serialize(cas, out);
    return out;
  }

  @Test
  void anyLegalTextComesBackInAttributesAndInElements() throws Exception {
    Random random = new Random(1);
    JCas view = JCasFactory.createJCas();
    CAS copy = JCasFactory.createJCas().getCas();
    for (int round = 0; round < 20; round++) {
      view.reset();
      view.setDocumentText(text(random, 1 + random.nextInt(30_000)));
      new Annotation(view, 0, 1).addToIndexes();
      view.addFsToIndexes(StringArray.create(view, new String[] {text(random, 50), "", "b"}));
      ByteArrayOutputStream out = new ByteArrayOutputStream();

      assertThat(Xmi.write(view.getCas(), out)).isFalse();
      assertThat(read(out, copy).getDocumentText()).isEqualTo(view.getDocumentText());
      assertThat(byUima(read(out, copy)).toString(StandardCharsets.UTF_8))
          .isEqualTo(byUima(read(byUima(view.getCas()), copy)).toString(StandardCharsets.UTF_8));
    }
  }

  @Test
  void whatXmlCannotHoldBecomesASpace() throws Exception {
    JCas view = JCasFactory.createText("a\0b\fc\uD800d\uFFFFe\uDC00");
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    assertThat(Xmi.write(view.getCas(), out)).isTrue();
    assertThat(read(out, view.getCas()).getDocumentText()).isEqualTo("a b c d e ");
  }

  @Test
  void aFailedWriteKeepsItsCause() throws Exception {
    CAS cas = JCasFactory.createText("a".repeat(100_000)).getCas();
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();

    assertThatThrownBy(() -> Xmi.write(cas, closed))
        .isInstanceOf(IOException.class)
        .hasMessage("Stream closed");
  }
}
