package org.cuteforce.batch;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.SerialFormat;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasIOUtils;
import org.apache.uima.util.TypeSystemUtil;
import org.cuteforce.engine.Settings;
import org.cuteforce.uima.CasInput;
import org.xml.sax.SAXException;

/**
 * The CAS that some annotators leave. Thread-safe.
 *
 * @param input sets each document's text, and segments it
 */
public record SavedCas(
    Kind kind, Settings settings, CasInput input, AnalysisEngineDescription annotators)
    implements Product {
  /** How a CAS is saved. */
  public enum Kind {
    /** XMI, with one {@code TypeSystem.xml} for all documents. */
    XMI,
    /** UIMA's compressed form 6, with the type system in each file, as DKPro Core writes it. */
    BINCAS
  }

  @Override
  public String extension() {
    return kind == Kind.XMI ? "xmi" : "bcas";
  }

  @Override
  public Map<String, byte[]> companions() throws IOException, UIMAException {
    if (kind != Kind.XMI) {
      return Map.of();
    }
    ByteArrayOutputStream xml = new ByteArrayOutputStream();
    try {
      TypeSystemUtil.typeSystem2TypeSystemDescription(JCasFactory.createJCas().getTypeSystem())
          .toXML(xml);
    } catch (SAXException e) {
      throw new IOException(e);
    }
    return Map.of("TypeSystem.xml", xml.toByteArray());
  }

  @Override
  public Maker newMaker() throws UIMAException {
    AnalysisEngine engine = AnalysisEngineFactory.createEngine(annotators);
    return (view, text, name, out, warnings) -> {
      input.fill(view, text, name, warnings);
      engine.process(view);
      save(view, out, warnings);
      return view.getAnnotationIndex(Sentence.class).size();
    };
  }

  private void save(JCas view, OutputStream out, Consumer<String> warnings) throws IOException {
    OutputStream buffered = new BufferedOutputStream(out, 1 << 15);
    if (kind == Kind.BINCAS) {
      CasIOUtils.save(view.getCas(), buffered, SerialFormat.COMPRESSED_FILTERED_TSI);
    } else if (Xmi.write(view.getCas(), buffered)) {
      warnings.accept("XML cannot hold its control characters, so each is written as a space");
    }
    buffered.flush();
  }
}
