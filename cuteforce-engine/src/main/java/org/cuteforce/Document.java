package org.cuteforce;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.entity.Entity;
import org.cuteforce.entity.Mention;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.Triple;
import org.cuteforce.format.Format;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;

/**
 * A text with a name, as the list of its sentences. A layer that was not asked for in advance is
 * worked out on first use. Thread-safe, and cannot be changed.
 */
public final class Document extends AbstractList<Analysis> implements RandomAccess {
  private final String name;
  private final Pipeline pipeline;
  final List<Sheet> sheets;

  /** Gives the sheets the wanted layers that they lack, on the caller's thread. */
  Document(String name, List<Sheet> sheets, Pipeline pipeline, List<Layer<?>> wanted) {
    this.name = name;
    this.pipeline = pipeline;
    this.sheets = pipeline.run(sheets, wanted);
  }

  /** Returns its name, such as that of its file; {@code -} if it has none. */
  public String name() {
    return name;
  }

  /** Returns the analysis of a sentence, counting from 0. */
  @Override
  public Analysis get(int sentence) {
    return sheets.get(sentence);
  }

  /** Returns the number of its sentences. */
  @Override
  public int size() {
    return sheets.size();
  }

  /** Returns one layer of each sentence. This is faster than asking each for it. */
  public <T> List<T> layer(Layer<T> layer) {
    pipeline.complete(sheets, List.of(layer));
    return sheets.stream().map(sheet -> sheet.get(layer)).toList();
  }

  /** Returns the facts of all sentences. */
  public List<Fact> facts() {
    return layer(Layers.FACTS).stream().flatMap(List::stream).toList();
  }

  /** Returns the statements of all sentences. */
  public List<Triple> triples() {
    return layer(Layers.TRIPLES).stream().flatMap(List::stream).toList();
  }

  /** Returns who and what it speaks of, in the order of their first mentions. */
  public List<Entity> entities() {
    pipeline.complete(sheets, List.of(Layers.MENTIONS));
    List<Entity> entities = new ArrayList<>();
    List<Mention> mentions = new ArrayList<>();
    for (Sheet sheet : sheets) {
      // Each row of a table numbers its own.
      if (sheet.place().first()) {
        entities.addAll(Entity.of(mentions));
        mentions.clear();
      }
      mentions.addAll(sheet.mentions());
    }
    entities.addAll(Entity.of(mentions));
    return List.copyOf(entities);
  }

  /** Returns a whole file of a format, as the command writes it for this document. */
  public String format(Format format) {
    pipeline.complete(sheets, format.layers());
    return format.text(name, sheets);
  }
}
