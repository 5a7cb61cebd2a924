package org.cuteforce.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.engine.Engine;
import org.cuteforce.engine.Settings;
import org.cuteforce.stage.Sheet;

/** Each document in one of the engine's formats. */
record PrintedText(Engine engine) implements Product {
  @Override
  public String extension() {
    return engine.output().name();
  }

  @Override
  public Settings settings() {
    return engine.settings();
  }

  @Override
  public Maker newMaker() {
    return (view, text, name, out, warnings) -> {
      try (OutputStream whole = engine.output().document().apply(out)) {
        Groups groups = new Groups(engine, whole);
        engine.read(text, name, warnings, groups::add);
        groups.flush();
        return groups.sentences;
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    };
  }

  /** Prints a document's sentences a group at a time, on the document's own thread. */
  private static final class Groups {
    private final Engine engine;
    private final OutputStream out;
    private final int largest;
    private final List<Sheet> group = new ArrayList<>();
    private int size;
    private long sentences;

    Groups(Engine engine, OutputStream out) {
      this.engine = engine;
      this.out = out;
      largest = engine.groupSize();
    }

    void add(Sheet sheet) {
      sentences += sheet.sentence().tokens().isEmpty() ? 0 : 1;
      group.add(sheet);
      size += sheet.sentence().text().length() + 1;
      if (size >= largest) {
        flush();
      }
    }

    void flush() {
      try {
        out.write(engine.print(group));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      group.clear();
      size = 0;
    }
  }
}
