package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.jspecify.annotations.Nullable;

/** The tag sets that the annotators record in a view. The grammar's own are named, not listed. */
enum Tagset {
  TOKENS(TypeNames.TOKEN, "ewt", ""),
  POS_TAGS(
      TypeNames.POS_TAG,
      "ptb",
      "# $ '' , -LRB- -RRB- . : ADD AFX CC CD DT EX FW GW HYPH IN JJ JJR JJS LS MD NFP NN NNP NNPS"
          + " NNS PDT POS PRP PRP$ RB RBR RBS RP SYM TO UH VB VBD VBG VBN VBP VBZ WDT WP WP$ WRB XX ``"),
  CHUNKS(TypeNames.CHUNK, "conll2000", "ADJP ADVP CONJP INTJ LST NP PP PRT SBAR UCP VP"),
  SUPERTAGS(TypeNames.SUPERTAG, "erg", ""),
  RULES(TypeNames.PHRASE, "erg", ""),
  CONSTITUENTS(
      TypeNames.CONSTITUENT,
      "ptb",
      "ADJP ADVP CONJP FRAG INTJ NML NP PP PRN PRT QP ROOT S SBAR SBARQ SINV SQ UCP VP WHADJP WHADVP"
          + " WHNP WHPP X"),
  OVERLAY_CONSTITUENTS(
      TypeNames.CONSTITUENT,
      "ptb",
      "ADJP ADVP CONJP FRAG INTJ NML NP PP PRN PRT QP ROOT S SBAR SBARQ SINV SQ UCP VP"
          + " WHADJP WHADVP WHNP WHPP"),
  NAMES(
      TypeNames.NAMED_ENTITY,
      "cuteforce",
      "person organization location other date time duration money percent quantity"),
  MEANINGS(TypeNames.MRS, "erg", ""),
  RULE_DEPENDENCIES(TypeNames.DEPENDENCY, "erg", ""),
  UNIVERSAL_DEPENDENCIES(
      TypeNames.DEPENDENCY,
      "universal",
      "acl acl:relcl advcl advcl:relcl advmod amod appos aux aux:pass case cc cc:preconj ccomp compound"
          + " compound:prt conj cop csubj csubj:outer csubj:pass dep det det:predet discourse dislocated expl fixed flat"
          + " goeswith iobj list mark nmod nmod:desc nmod:poss nmod:unmarked nsubj nsubj:outer nsubj:pass nummod obj obl"
          + " obl:agent obl:unmarked orphan parataxis punct reparandum root vocative xcomp");

  private final String layer;
  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> tags;

  Tagset(String layer, String title, String tags) {
    this.layer = layer;
    this.title = title;
    this.tags = tags.isEmpty() ? List.of() : List.of(tags.split(" "));
  }

  /** Returns whether the view has a description of this layer, from whatever component. */
  boolean isIn(JCas view) {
    return !descriptions(view).isEmpty();
  }

  /**
   * Describes the layer, in place of any earlier description.
   *
   * @param component the annotator whose job the layer is, also where CuteForceAnnotator did that
   */
  void record(JCas view, Class<?> component, @Nullable String modelLocation) {
    remove(view);
    FSArray<TagDescription> array = new FSArray<>(view, tags.size());
    for (int i = 0; i < tags.size(); i++) {
      TagDescription tag = new TagDescription(view);
      tag.setName(tags.get(i));
      array.set(i, tag);
    }
    String text = view.getDocumentText();
    TagsetDescription description =
        new TagsetDescription(view, 0, text == null ? 0 : text.length());
    description.setLayer(layer);
    description.setName(title);
    description.setTags(array);
    description.setComponentName(component.getName());
    description.setModelLanguage("en");
    description.setModelLocation(modelLocation);
    description.addToIndexes();
  }

  void remove(JCas view) {
    descriptions(view).forEach(TagsetDescription::removeFromIndexes);
  }

  /** Returns whether a component wrote this layer. */
  boolean isBy(Class<?> component, JCas view) {
    return descriptions(view).stream()
        .anyMatch(description -> component.getName().equals(description.getComponentName()));
  }

  private List<TagsetDescription> descriptions(JCas view) {
    List<TagsetDescription> found = new ArrayList<>();
    for (TagsetDescription description : view.getAnnotationIndex(TagsetDescription.class)) {
      if (layer.equals(description.getLayer())) {
        found.add(description);
      }
    }
    return found;
  }
}
