package org.cuteforce.uima;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.cuteforce.engine.Output;
import org.cuteforce.engine.Settings;
import org.cuteforce.mrs.Semantics;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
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
  /** Any format of the command's HPSG parser, such as udx, penn, json, mrs or html. */
  public static final String PARAM_FORMAT = "format";

  @ConfigurationParameter(name = PARAM_FORMAT, defaultValue = "udx")
  private String formatName = "";

  /** What to append to the name of each file. By default a period and the name of the format. */
  public static final String PARAM_FILENAME_EXTENSION =
      ComponentParameters.PARAM_FILENAME_EXTENSION;

  @ConfigurationParameter(name = PARAM_FILENAME_EXTENSION, mandatory = false)
  private @Nullable String filenameExtension;

  /** Any of the engine's settings, each as name=value. */
  public static final String PARAM_SETTINGS = "settings";

  @ConfigurationParameter(name = PARAM_SETTINGS, mandatory = false)
  private @Nullable List<String> settings;

  private Parameters parameters;
  private Output output;
  private boolean predicts;

  /** Loaded only for a format with a layer that the view lacks. */
  private @Nullable Pipeline pipeline;

  private String extension;

  @Initializer
  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    String name = formatName.toLowerCase(Locale.ROOT);
    extension = filenameExtension == null ? "." + name : filenameExtension;
    // A name may be spelled as the constant MRS_JSON is.
    parameters =
        new Parameters(getLogger()).set(Settings.FORMAT, name.replace('_', '-')).setAll(settings);
    output = parameters.output();
    predicts = parameters.settings().has(Settings.SEMANTICS) && parameters.settings().predicts();
  }

  @Override
  public void process(JCas view) throws AnalysisEngineProcessException {
    Prerequisites.requireDerivations(view);
    if (output.layers().contains(Layers.SEMANTICS)
        && !predicts
        && Prerequisites.isAbsent(view, org.cuteforce.type.Mrs.class)
        && !Prerequisites.isAbsent(view, Derivation.class)) {
      getLogger().warn("the view has no MRS to write; run CuteForceSemantics first");
    }
    try (Writer out =
        new OutputStreamWriter(
            output.document().apply(getOutputStream(view, extension)), StandardCharsets.UTF_8)) {
      StringBuilder text = new StringBuilder();
      Analyses analyses = new Analyses(view);
      for (Analyses.Found found = analyses.next(); found != null; found = analyses.next()) {
        text.setLength(0);
        output.printer().accept(complete(found), text);
        out.append(text);
      }
    } catch (IOException | ResourceInitializationException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  private Sheet complete(Analyses.Found found) throws ResourceInitializationException {
    Sheet sheet = found.sheet();
    if (output.layers().contains(Layers.SEMANTICS) && found.mrs() != null) {
      sheet =
          sheet.with(
              Layers.SEMANTICS,
              List.of(
                  new Semantics(
                      MrsValues.read(found.mrs()), 0, found.analysis().derivation().validated())));
    } else if (!predicts) {
      sheet = sheet.with(Layers.SEMANTICS, List.of());
    }
    if (output.layers().stream().allMatch(sheet::has)) {
      return sheet;
    }
    if (pipeline == null) {
      pipeline = parameters.load().pipeline();
    }
    return pipeline.run(List.of(sheet), output.layers()).get(0);
  }
}
