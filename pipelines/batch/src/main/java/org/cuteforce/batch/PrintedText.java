package org.cuteforce.batch;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.Printer;
import org.cuteforce.engine.Settings;

/** Each document in one of the engine's formats. */
record PrintedText(CuteForce engine) implements Product {
  @Override
  public String extension() {
    return engine.format().name();
  }

  @Override
  public Settings settings() {
    return engine.settings();
  }

  @Override
  public Maker newMaker() {
    return (view, text, name, out, warnings) -> {
      // Its path from the input folder, so that an output does not depend on where the corpus lies.
      String document = DocumentMetaData.get(view).getDocumentId();
      // The batch has a thread for each document.
      try (Printer printer = engine.printer(out, Runnable::run, List.of(), sheet -> {})) {
        printer.print(text, name, document, warnings);
        return printer.sentences();
      }
    };
  }
}
