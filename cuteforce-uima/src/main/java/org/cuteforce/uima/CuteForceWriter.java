package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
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
import org.cuteforce.CuteForce;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.engine.Settings;
import org.cuteforce.format.Format;
import org.cuteforce.format.OutputFile;
import org.cuteforce.layer.Place;
import org.cuteforce.mrs.Semantics;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pass;
import org.cuteforce.stage.Sheet;
import org.cuteforce.ud.UdWord;
import org.dkpro.core.api.io.JCasFileWriter_ImplBase;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * Writes a view in any format of the command, as UTF-8, by sentence and then by rank. It takes the
 * tags, the derivations, the MRSs and the dependencies that the view has, and works out the rest.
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

  private Format output;

  private CuteForce parser;

  /** How many sentences the current file has. */
  private long written;

  private String extension;

  /** Whether all documents go to one file, or to standard output. */
  private boolean joined;

  /** That one file, which has one head and one tail. */
  private @Nullable OutputFile open;

  @Initializer
  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    String name = formatName.toLowerCase(Locale.ROOT);
    extension = filenameExtension == null ? "." + name : filenameExtension;
    // A name may be spelled as the constant MRS_JSON is.
    Parameters parameters =
        new Parameters(getLogger()).set(Settings.FORMAT, name.replace('_', '-')).setAll(settings);
    parser = parameters.load();
    output = parser.format();
    String target = getTargetLocation();
    joined =
        target == null
            || (Boolean.TRUE.equals(context.getConfigParameterValue(PARAM_SINGULAR_TARGET))
                && !target.startsWith(JAR_PREFIX));
  }

  @Override
  public void process(JCas view) throws AnalysisEngineProcessException {
    boolean parsed = output.has(Format.Trait.PARSES);
    if (parsed) {
      Prerequisites.requireDerivations(view);
    }
    CasDocument document = parsed ? CasDocument.ofParsed(view) : CasDocument.of(view);
    try {
      if (joined) {
        open = open == null ? begin(view) : open;
        write(document, open);
      } else {
        try (OutputFile out = begin(view)) {
          write(document, out);
        }
      }
    } catch (IOException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  private OutputFile begin(JCas view) throws IOException {
    written = 0;
    return output.document(new BufferedOutputStream(getOutputStream(view, extension)));
  }

  private void write(CasDocument document, OutputFile out)
      throws IOException, AnalysisEngineProcessException {
    JCas view = document.view();
    boolean words =
        output.layers().contains(Layers.UD)
            && Tagset.UNIVERSAL_DEPENDENCIES.isBy(CuteForceUdParser.class, view);
    out.begin(document.name());
    Pass pass = parser.pipeline().pass(output.layers());
    document.analyse(
        sentence -> sheet(document, sentence, words),
        sheets -> pass.finish(pass.prepare(sheets)),
        (sentence, sheet) -> write(sheet, out));
    out.flush();
  }

  private Sheet sheet(CasDocument document, CasSentence sentence, boolean words)
      throws AnalysisEngineProcessException {
    Place own = sentence.place();
    Place place = own.withSerial(++written);
    if (!output.has(Format.Trait.PARSES)) {
      return (sentence.isTagged() ? sentence.tagged() : sentence.sheet()).at(place);
    }
    Sheet sheet = document.parsed(sentence).at(place);
    if (output.has(Format.Trait.MEANS) || output.layers().contains(Layers.SEMANTICS)) {
      sheet = sheet.with(Layers.SEMANTICS, meanings(document, sentence, sheet));
    }
    Optional<List<UdWord>> found = words ? UdLayer.read(sentence) : Optional.empty();
    return found.isPresent() ? sheet.with(Layers.UD, found.get()) : sheet;
  }

  /** Returns each derivation's own MRS, or the one that the view has for it, or a new one. */
  private List<Semantics> meanings(CasDocument document, CasSentence sentence, Sheet sheet) {
    Settings chosen = parser.settings();
    List<Semantics> meanings = new ArrayList<>();
    List<Analysis> readings = sheet.readings();
    for (int rank = 0; rank < readings.size(); rank++) {
      Analysis reading = readings.get(rank);
      var derivation = reading.derivation();
      if (derivation.mrs() != null) {
        meanings.add(
            new Semantics(
                derivation.mrs(),
                rank,
                derivation.validated() ? Semantics.Basis.VALIDATED : Semantics.Basis.PREDICTED));
      } else if (chosen.predicts() && !derivation.nodes().isEmpty()) {
        Optional<Semantics> stored = document.predicted(sentence, rank);
        boolean fallback =
            stored.isPresent()
                ? stored.get().basis() == Semantics.Basis.FALLBACK
                : derivation.mode().contains("unify");
        meanings.add(
            new Semantics(
                stored.map(Semantics::mrs).orElseGet(() -> parser.semantics(reading)),
                rank,
                fallback && !chosen.has(Settings.SEMANTICS)
                    ? Semantics.Basis.FALLBACK
                    : Semantics.Basis.PREDICTED));
      }
    }
    return meanings;
  }

  /** Writes the best derivation, and then the others if the format has not ranked them itself. */
  private void write(Sheet sheet, OutputFile out) throws AnalysisEngineProcessException {
    StringBuilder text = new StringBuilder();
    output.write(sheet, text);
    Settings chosen = parser.settings();
    if (output.has(Format.Trait.RANKS)
        && !output.has(Format.Trait.JOINS)
        && !(output.has(Format.Trait.DRAWS) && chosen.get(Settings.UD))
        && chosen.get(Settings.NBEST) == 1) {
      sheet.readings().stream().skip(1).forEach(reading -> output.write(reading, text));
    }
    try {
      out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new AnalysisEngineProcessException(e);
    }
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
    OutputFile last = open;
    open = null;
    if (last != null) {
      last.close();
    }
  }
}
