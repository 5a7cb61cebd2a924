package org.cuteforce.batch;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.nio.file.Path;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/**
 * An entry of the input folder that should have an output.
 *
 * @param name its path from the input folder, with slashes
 * @param obstacle why it can have none, if that shows without reading it
 */
record Document(Path file, String name, @Nullable String obstacle) {
  /** Gives a CAS the metadata, unless it has it. It has no URI, so outputs do not depend on one. */
  void describe(JCas view) {
    if (view.select(DocumentMetaData.class).isEmpty()) {
      DocumentMetaData metadata = DocumentMetaData.create(view);
      metadata.setDocumentId(name);
      metadata.setDocumentTitle(String.valueOf(file.getFileName()));
      view.setDocumentLanguage("en");
    }
  }
}
