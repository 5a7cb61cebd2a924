package org.cuteforce.uima;

import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.apache.uima.cas.SerialFormat;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasIOUtils;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.mrs.SimpleMrs;
import org.cuteforce.type.Argument;
import org.cuteforce.type.Mrs;
import org.cuteforce.type.Predication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MrsLayerTest {
  private static final String TEXT = "😀! Mira never rowed.";
  private static final String MRS =
      """
      [ TOP: h0 INDEX: e2 [ e TENSE: past MOOD: "a b" ] RELS: <
        [ proper_q<-1:-1> LBL: h4 ARG0: x3 RSTR: h5 BODY: h6 ]
        [ named<0:4> LBL: h7 CARG: "<Mira & 😀>" ARG0: x3 ]
        [ _never_a_1<5:10> LBL: h1 CARG: "" ARG0: i8 ARG1: h9 ]
        [ _row_v_1<11:16> LBL: h10 ARG0: e2 ARG1: x3 ARG2: i11 ] >
        HCONS: < h0 qeq h1 h5 qeq h7 h9 qeq h10 > ICONS: < e2 topic i12 [ i NUM: sg ] > ]
      """;

  private static Derivation derivation(String mrs) {
    LexicalItem item = new LexicalItem(0, 17, "e", "t", List.of());
    return new Derivation("root_strict", List.of(item), 0, "test", true, SimpleMrs.read(mrs));
  }

  /** Returns a view whose second sentence has a derivation for each MRS. */
  private static JCas written(String... ranked) throws Exception {
    JCas view = Documents.of(TEXT);
    CasSentence sentence = Documents.bare(view, 4, 21, 3);
    for (int rank = 0; rank < ranked.length; rank++) {
      new DerivationLayer(true).write(sentence, derivation(ranked[rank]), rank);
    }
    return view;
  }

  private static List<Derivation> savedAndRead(JCas view, SerialFormat format) throws Exception {
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    CasIOUtils.save(view.getCas(), saved, format);
    JCas copy = JCasFactory.createJCas();
    CasIOUtils.load(new ByteArrayInputStream(saved.toByteArray()), copy.getCas());
    return Derivations.analyses(copy).stream().map(analysis -> analysis.derivation()).toList();
  }

  @Test
  void predicationsCoverTheirWordsAndArgumentsTheirTargets() throws Exception {
    JCas view = written(MRS);
    assertValid(view);
    assertThat(Documents.texts(view, Predication.class))
        .containsExactly("Mira never rowed.", "Mira", "never", "rowed");
    assertThat(select(view, Argument.class))
        .extracting(
            argument -> argument.getSource().getPredicate() + " " + argument.getRole(),
            Argument::getCoveredText,
            argument -> argument.getTarget() != null)
        .contains(
            tuple("_row_v_1 ARG1", "Mira", true),
            tuple("_row_v_1 ARG2", "rowed", false),
            tuple("_never_a_1 ARG1", "rowed", true),
            tuple("proper_q RSTR", "Mira", true));
  }

  @ParameterizedTest
  @EnumSource(names = {"XMI", "COMPRESSED_FILTERED_TSI"})
  void eachRankIsSavedAndReadBackWhole(SerialFormat format) throws Exception {
    assertThat(savedAndRead(written(MRS, "[ ]"), format))
        .containsExactly(derivation(MRS), derivation("[ ]"));
  }

  @Test
  void aNameThatXmlCannotHoldIsStillSaved() throws Exception {
    String template = "[ RELS: < [ \"_%s_u\" LBL: h1 CARG: \"%1$s\" ] > ]";
    assertThat(savedAndRead(written(template.formatted("\0a\uD83E")), SerialFormat.XMI))
        .containsExactly(derivation(template.formatted("\uFFFDa\uFFFD")));
  }

  @Test
  void parsingAgainRemovesTheOldSemantics() throws Exception {
    JCas view = written(MRS);
    runPipeline(view, CuteForcePipeline.createDescription());
    assertThat(select(view, Mrs.class)).isEmpty();
    assertThat(select(view, Predication.class)).isEmpty();
    assertThat(select(view, Argument.class)).isEmpty();
  }
}
