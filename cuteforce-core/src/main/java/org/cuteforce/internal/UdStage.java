package org.cuteforce.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cuteforce.stage.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.stage.Stage;
import org.cuteforce.ud.UdWord;
import org.cuteforce.ud.internal.Clues;

/** Finds the Universal Dependencies of a group of sentences. */
final class UdStage extends Stage<List<UdWord>> {
  private final Layer<Optional<Clues>> clues;
  private final Supplier<Scratch> scratch;

  UdStage(Layer<Optional<Clues>> clues, Supplier<Scratch> scratch) {
    super(Layers.UD, clues);
    this.clues = clues;
    this.scratch = scratch;
  }

  @Override
  protected List<UdWord> apply(Sheet sheet) {
    return applyToAll(List.of(sheet)).get(0);
  }

  @Override
  protected List<List<UdWord>> applyToAll(List<Sheet> group) {
    Iterator<List<UdWord>> parsed =
        scratch
            .get()
            .udParser()
            .parse(group.stream().flatMap(sheet -> sheet.get(clues).stream()).toList())
            .iterator();
    List<List<UdWord>> all = new ArrayList<>(group.size());
    group.forEach(sheet -> all.add(sheet.get(clues).isPresent() ? parsed.next() : List.of()));
    return all;
  }
}
