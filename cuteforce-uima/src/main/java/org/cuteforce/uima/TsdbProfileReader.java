package org.cuteforce.uima;

import static org.apache.uima.fit.util.JCasUtil.select;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.util.List;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.component.JCasCollectionReader_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.util.Progress;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.DerivationReader;
import org.cuteforce.derivation.DerivationSyntaxException;
import org.cuteforce.engine.InputKind;
import org.cuteforce.engine.Loader;
import org.cuteforce.layer.Place;
import org.cuteforce.mrs.MrsSyntaxException;
import org.cuteforce.profile.Profile;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * Reads [incr tsdb()] profiles. Each item is a document, with the profile's name, a slash and the
 * item's number as its id.
 *
 * <p>Not thread-safe: UIMA deploys one instance.
 */
@ResourceMetaData(name = "[incr tsdb()] Profile Reader")
@TypeCapability(
    outputs = {
      TypeNames.METADATA,
      TypeNames.SENTENCE,
      TypeNames.TOKEN,
      TypeNames.DERIVATION,
      TypeNames.PHRASE,
      TypeNames.LEXICAL_ITEM,
      TypeNames.MRS,
      TypeNames.PREDICATION,
      TypeNames.ARGUMENT
    })
public final class TsdbProfileReader extends JCasCollectionReader_ImplBase {
  /** The folder of a profile, or a folder with profiles below it. */
  public static final String PARAM_SOURCE_LOCATION = ComponentParameters.PARAM_SOURCE_LOCATION;

  @ConfigurationParameter(name = PARAM_SOURCE_LOCATION)
  private String sourceLocation = "";

  /** The language to set on each document. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, defaultValue = "en")
  private String documentLanguage = "";

  /** Mark each item as one sentence. */
  public static final String PARAM_READ_SENTENCE = ComponentParameters.PARAM_READ_SENTENCE;

  @ConfigurationParameter(name = PARAM_READ_SENTENCE, defaultValue = "true")
  private boolean readSentence;

  /** Read each item's gold derivation and MRS, if any, and mark the sentence and its tokens. */
  public static final String PARAM_READ_DERIVATION = "readDerivation";

  @ConfigurationParameter(name = PARAM_READ_DERIVATION, defaultValue = "false")
  private boolean readDerivation;

  /** The model that knows the lexical types and heads which a gold derivation leaves out. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  private ProfileItems items;
  private @Nullable DerivationReader gold;

  @Initializer
  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    gold = readDerivation ? new DerivationReader(Parameters.model(modelLocation)) : null;
    try {
      items = new ProfileItems(Loader.shared().path(sourceLocation));
    } catch (IOException | IllegalArgumentException e) {
      throw new ResourceInitializationException(e);
    }
  }

  @Override
  public boolean hasNext() throws IOException {
    return items.hasNext();
  }

  @Override
  public void getNext(JCas view) throws IOException {
    Profile.Item item = items.next();
    String text = item.text();
    view.setDocumentText(text);
    items.describe(item, DocumentMetaData.create(view));
    view.setDocumentLanguage(documentLanguage);
    if ((readSentence || readDerivation) && !text.isBlank()) {
      Sentence sentence = new Sentence(view, 0, text.length());
      sentence.addToIndexes();
      if (gold != null) {
        readGold(view, sentence, item, gold);
      }
    }
  }

  private void readGold(JCas view, Sentence sentence, Profile.Item item, DerivationReader reader)
      throws IOException {
    Segmentation.Source plain =
        new Segmentation.Source(InputKind.TEXT, "the item", unused -> {}, unused -> {});
    new Segmentation(view, plain, false, true).segment(0, item.text().length());
    Tagset.RULES.record(view, getClass(), modelLocation);
    String udf = item.derivation();
    if (udf == null) {
      return;
    }
    Alignment text = Alignment.verbatim(item.text(), 0);
    List<Token> tokens = List.copyOf(select(view, Token.class));
    try {
      Derivation derivation = reader.read(udf, item.text()).withMrs(item.readMrs());
      new DerivationLayer(true)
          .write(CasSentence.of(view, sentence, tokens, 0, text, Place.ALONE), derivation, 0);
    } catch (DerivationSyntaxException | MrsSyntaxException e) {
      throw new IOException(DocumentMetaData.get(view).getDocumentUri() + ": " + e.getMessage(), e);
    }
  }

  @Override
  public Progress[] getProgress() {
    return new Progress[] {items.progress()};
  }

  @Override
  public void close() throws IOException {
    items.close();
  }
}
