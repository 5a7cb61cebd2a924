package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.cuteforce.engine.InputReader;
import org.cuteforce.engine.Settings;
import org.dkpro.core.api.io.JCasResourceCollectionReader_ImplBase;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * Reads files as the command does: it finds the encoding of each, drops a byte order mark, and
 * refuses a binary file by name. It unpacks gzip, bzip2 and xz. Markup stays in the text, and the
 * view's MIME type tells CuteForceSegmenter of it. CoNLL-U gives its sentences, tokens and tags.
 *
 * <p>Not thread-safe: UIMA deploys one instance.
 */
@ResourceMetaData(name = "CuteForce Text Reader")
@TypeCapability(outputs = TypeNames.METADATA)
public final class CuteForceTextReader extends JCasResourceCollectionReader_ImplBase {
  /**
   * The encoding of all files. By default, or with auto, it is the declared or the detected one.
   */
  public static final String PARAM_SOURCE_ENCODING = ComponentParameters.PARAM_SOURCE_ENCODING;

  @ConfigurationParameter(name = PARAM_SOURCE_ENCODING, mandatory = false)
  private @Nullable String sourceEncoding;

  /**
   * What the files are: text, html, markdown, mail, subtitles or conllu. By default, or with auto,
   * the extension of each tells.
   */
  public static final String PARAM_INPUT = "input";

  @ConfigurationParameter(name = PARAM_INPUT, mandatory = false)
  private @Nullable String input;

  private Parameters parameters;

  @Initializer
  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    parameters =
        new Parameters(getLogger())
            .set(Settings.INPUT, input)
            .set(Settings.ENCODING, sourceEncoding);
  }

  @Override
  protected Collection<Resource> scan(
      String base, Collection<String> includes, Collection<String> excludes) throws IOException {
    try {
      List<Resource> files = new ArrayList<>();
      for (Resource file : super.scan(base, includes, excludes)) {
        if (isSingleLocation() || !DocumentFiles.isInLoop(file.getResolvedUri(), file.getPath())) {
          files.add(file);
        }
      }
      return files;
    } catch (InvalidPathException e) {
      throw new IOException(
          e.getInput() + ": its name is not valid in this locale's encoding; set LC_ALL=C.UTF-8",
          e);
    }
  }

  @Override
  public void getNext(JCas view) throws IOException {
    Resource file = nextFile();
    initCas(view, file);
    protectPluses(DocumentMetaData.get(view));
    String path = DocumentFiles.unescape(file.getPath());
    Settings settings = parameters.settings();
    try (InputStream in = file.getInputStream();
        Reader text =
            new InputReader(settings, parameters).open(in, path, true, parameters::warn)) {
      new CasInput(settings, parameters).setText(view, text, path);
    } catch (IOException e) {
      String cause = String.valueOf(e.getMessage());
      throw cause.startsWith(path + ":") ? e : new IOException(path + ": " + cause, e);
    }
  }

  /** DKPro's writers name a file after the rest of the URI, and take a plus there for a space. */
  private static void protectPluses(DocumentMetaData metadata) {
    String base = Objects.requireNonNullElse(metadata.getDocumentBaseUri(), "");
    String uri = metadata.getDocumentUri();
    if (uri.startsWith(base)) {
      metadata.setDocumentUri(base + DocumentFiles.protect(uri.substring(base.length())));
    }
  }
}
