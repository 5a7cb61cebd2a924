package org.cuteforce.uima;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.cuteforce.text.TextDecoder;
import org.dkpro.core.api.io.JCasResourceCollectionReader_ImplBase;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * Reads plain text as the command does: it detects the encoding of each file, drops a byte order
 * mark, and refuses a binary file by name.
 *
 * <p>Not thread-safe: UIMA deploys one instance.
 */
@ResourceMetaData(name = "CuteForce Text Reader")
@TypeCapability(outputs = TypeNames.METADATA)
public final class CuteForceTextReader extends JCasResourceCollectionReader_ImplBase {
  /** The encoding of all files. By default UTF-8, UTF-16 and Windows-1252 are detected. */
  public static final String PARAM_SOURCE_ENCODING = ComponentParameters.PARAM_SOURCE_ENCODING;

  @ConfigurationParameter(name = PARAM_SOURCE_ENCODING, mandatory = false)
  private @Nullable String sourceEncoding;

  private @Nullable Charset encoding;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    try {
      encoding = sourceEncoding == null ? null : Charset.forName(sourceEncoding);
    } catch (IllegalArgumentException e) {
      throw new ResourceInitializationException(
          new IllegalArgumentException("'" + sourceEncoding + "' is not an encoding", e));
    }
  }

  @Override
  public void getNext(JCas view) throws IOException {
    Resource file = nextFile();
    initCas(view, file);
    StringWriter text = new StringWriter();
    try (InputStream in = file.getInputStream()) {
      TextDecoder.open(in, file.getPath(), encoding, warning -> getLogger().warn("{}", warning))
          .transferTo(text);
    }
    view.setDocumentText(text.toString());
  }
}
