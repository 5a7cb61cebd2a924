package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.format.Format;
import org.cuteforce.type.Derivation;
import org.dkpro.core.api.io.JCasFileWriter_ImplBase;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * Writes derivations in the formats of the command, as UTF-8, by sentence and then by rank.
 *
 * <p>Not thread-safe: UIMA deploys one instance.
 */
@ResourceMetaData(name = "CuteForce Writer")
@TypeCapability(
    inputs = {TypeNames.METADATA, TypeNames.TOKEN, TypeNames.POS_TAG, TypeNames.DERIVATION})
public final class CuteForceWriter extends JCasFileWriter_ImplBase {
  /** The format: tree, udf, udx, penn, conllu, json, mrs, mrs-json, eds, svg or html. */
  public static final String PARAM_FORMAT = "format";

  @ConfigurationParameter(name = PARAM_FORMAT, defaultValue = "udx")
  private String formatName = "";

  /** What to append to the name of each file. By default a period and the name of the format. */
  public static final String PARAM_FILENAME_EXTENSION =
      ComponentParameters.PARAM_FILENAME_EXTENSION;

  @ConfigurationParameter(name = PARAM_FILENAME_EXTENSION, mandatory = false)
  private @Nullable String filenameExtension;

  private Format format;
  private String extension;

  @Initializer
  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    String name = formatName.toLowerCase(Locale.ROOT);
    extension = filenameExtension == null ? "." + name : filenameExtension;
    try {
      format = Format.named(name.replace('_', '-')); // as the constant MRS_JSON is spelled
    } catch (IllegalArgumentException e) {
      throw new ResourceInitializationException(e);
    }
  }

  @Override
  public void process(JCas view) throws AnalysisEngineProcessException {
    Prerequisites.requireSegments(view);
    if (Prerequisites.isAbsent(view, Derivation.class)
        && !Prerequisites.isAbsent(view, Token.class)
        && !Tagset.RULES.isIn(view)) {
      throw Prerequisites.missing(view, "Derivation", "CuteForceParser");
    }
    try (Writer out =
        new OutputStreamWriter(
            format.document(getOutputStream(view, extension)), StandardCharsets.UTF_8)) {
      StringBuilder text = new StringBuilder();
      Analyses analyses = new Analyses(view);
      for (Analysis analysis = analyses.next(); analysis != null; analysis = analyses.next()) {
        text.setLength(0);
        format.write(analysis, text);
        out.append(text);
      }
    } catch (IOException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }
}
