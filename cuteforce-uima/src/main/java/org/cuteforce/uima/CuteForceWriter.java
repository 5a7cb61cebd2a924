package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.cuteforce.engine.Settings;
import org.cuteforce.format.Format;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.type.Derivation;
import org.cuteforce.ud.UdWord;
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
  private Format output;
  private boolean predicts;

  /** Loaded only for a format with a layer that the view lacks. */
  private @Nullable Pipeline pipeline;

  private String extension;

  /** Whether all documents go to one file, or to standard output. */
  private boolean joined;

  /** That one file, which has one head and one tail. */
  private @Nullable Writer open;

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
    String target = getTargetLocation();
    joined =
        target == null
            || (Boolean.TRUE.equals(context.getConfigParameterValue(PARAM_SINGULAR_TARGET))
                && !target.startsWith(JAR_PREFIX));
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
    try {
      if (joined) {
        open = open == null ? begin(view) : open;
        write(view, open);
      } else {
        try (Writer out = begin(view)) {
          write(view, out);
        }
      }
    } catch (IOException | ResourceInitializationException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  private Writer begin(JCas view) throws IOException {
    return new OutputStreamWriter(
        output.document(getOutputStream(view, extension)), StandardCharsets.UTF_8);
  }

  private void write(JCas view, Writer out) throws IOException, ResourceInitializationException {
    StringBuilder text = new StringBuilder();
    Analyses analyses = new Analyses(view);
    boolean onlyTheBest =
        output.layers().contains(Layers.UD)
            || output.layers().contains(Layers.FACTS)
            || output.layers().contains(Layers.CHUNKS);
    for (Analyses.Found found = analyses.next(); found != null; found = analyses.next()) {
      if (found.rank() == 0 || !onlyTheBest) {
        text.setLength(0);
        output.write(complete(found), text);
        out.append(text);
      }
    }
    out.flush();
  }

  /** DKPro decodes the document's URI as if it were a form, where a plus is a space. */
  @Override
  protected String getRelativePath(JCas view) {
    DocumentMetaData metadata = DocumentMetaData.get(view);
    String base = Objects.requireNonNullElse(metadata.getDocumentBaseUri(), "");
    String uri = metadata.getDocumentUri();
    if (uri == null
        || !uri.startsWith(base)
        || Boolean.TRUE.equals(getContext().getConfigParameterValue(PARAM_ESCAPE_FILENAME))) {
      return super.getRelativePath(view);
    }
    metadata.setDocumentUri(base + DocumentFiles.protect(uri.substring(base.length())));
    try {
      return super.getRelativePath(view);
    } finally {
      metadata.setDocumentUri(uri);
    }
  }

  @Override
  public void collectionProcessComplete() throws AnalysisEngineProcessException {
    try {
      finish();
    } catch (IOException e) {
      throw new AnalysisEngineProcessException(e);
    } finally {
      super.collectionProcessComplete();
    }
  }

  /** Ends the file for a caller who never says that the collection is complete. */
  @Override
  public void destroy() {
    try {
      finish();
    } catch (IOException e) {
      getLogger().error("{}: cannot be written to its end", getTargetLocation(), e);
    }
    super.destroy();
  }

  private void finish() throws IOException {
    Writer last = open;
    open = null;
    if (last != null) {
      last.close();
    }
  }

  private Sheet complete(Analyses.Found found) throws ResourceInitializationException {
    Sheet sheet = found.sheet();
    if (found.mrs() == null && !predicts && output.layers().contains(Layers.SEMANTICS)) {
      sheet = sheet.with(Layers.SEMANTICS, List.of());
    }
    if (output.layers().contains(Layers.UD)
        && Tagset.UNIVERSAL_DEPENDENCIES.isBy(CuteForceUdParser.class, found.sentence().view())) {
      Optional<List<UdWord>> words = UdLayer.read(found.sentence());
      sheet = words.isPresent() ? sheet.with(Layers.UD, words.get()) : sheet;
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
