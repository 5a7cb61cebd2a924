package org.cuteforce.uima;

/** The names of CAS types, as the constants that capability annotations need. */
final class TypeNames {
  private static final String DKPRO = "de.tudarmstadt.ukp.dkpro.core.api.";

  static final String METADATA = DKPRO + "metadata.type.DocumentMetaData";
  static final String SENTENCE = DKPRO + "segmentation.type.Sentence";
  static final String TOKEN = DKPRO + "segmentation.type.Token";
  static final String POS_TAG = DKPRO + "lexmorph.type.pos.POS";
  static final String LEMMA = DKPRO + "segmentation.type.Lemma";
  static final String SURFACE_FORM = DKPRO + "segmentation.type.SurfaceForm";
  static final String FEATURES = DKPRO + "lexmorph.type.morph.MorphologicalFeatures";
  static final String CHUNK = DKPRO + "syntax.type.chunk.Chunk";
  static final String CONSTITUENT = DKPRO + "syntax.type.constituent.Constituent";
  static final String PENN_TREE = DKPRO + "syntax.type.PennTree";
  static final String DEPENDENCY = DKPRO + "syntax.type.dependency.Dependency";
  static final String SEM_PRED = DKPRO + "semantics.type.SemPred";
  static final String SEM_ARG = DKPRO + "semantics.type.SemArg";
  static final String NAMED_ENTITY = DKPRO + "ner.type.NamedEntity";
  static final String CHAIN = DKPRO + "coref.type.CoreferenceChain";
  static final String CHAIN_LINK = DKPRO + "coref.type.CoreferenceLink";

  static final String SUPERTAG = "org.cuteforce.type.Supertag";
  static final String LEXICAL_ITEM = "org.cuteforce.type.LexicalItem";
  static final String PHRASE = "org.cuteforce.type.Phrase";
  static final String VISIBLE_TEXT = "org.cuteforce.type.VisibleText";
  static final String DERIVATION = "org.cuteforce.type.Derivation";
  static final String MRS = "org.cuteforce.type.Mrs";
  static final String PREDICATION = "org.cuteforce.type.Predication";
  static final String ARGUMENT = "org.cuteforce.type.Argument";
  static final String VARIABLE = "org.cuteforce.type.Variable";
  static final String VARIABLE_CONSTRAINT = "org.cuteforce.type.VariableConstraint";
  static final String EVENT = "org.cuteforce.type.Event";
  static final String OVERLAY_SCORE = "org.cuteforce.type.OverlayScore";

  private TypeNames() {}
}
