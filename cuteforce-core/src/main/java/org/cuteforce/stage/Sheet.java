package org.cuteforce.stage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.Judgment;
import org.cuteforce.entity.Mention;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.Triple;
import org.cuteforce.layer.Layer;
import org.cuteforce.layer.Place;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Semantics;
import org.cuteforce.syntax.Constituent;
import org.cuteforce.text.Sentence;
import org.cuteforce.ud.UdWord;
import org.jspecify.annotations.Nullable;

/**
 * An analysis as the stages see it: a sentence with the layers that are known of it, and with the
 * pipeline that gives the others. Thread-safe; all that changes is how many layers are known.
 */
public final class Sheet implements Analysis {
  private final Sentence sentence;
  private final Place place;
  private final Pipeline pipeline;

  /** The sheets that it was analysed with, itself included; null if they are not kept. */
  private final @Nullable List<Sheet> document;

  /** Threads that add a layer at once may lose one, which is then worked out again. */
  private volatile @Nullable Entry last;

  private record Entry(Layer<?> layer, Object value, @Nullable Entry previous) {}

  private Sheet(
      Sentence sentence,
      Place place,
      Pipeline pipeline,
      @Nullable List<Sheet> document,
      @Nullable Entry last) {
    this.sentence = sentence;
    this.place = place;
    this.pipeline = pipeline;
    this.document = document;
    this.last = last;
  }

  /** Returns a sheet with no layer, which is a document by itself. */
  public static Sheet of(Sentence sentence) {
    return new Sheet(sentence, Place.ALONE, Layers.WITHOUT_MODEL, null, null);
  }

  /**
   * Returns a sheet for a derivation from elsewhere, such as a treebank. Until a pipeline has run
   * it, it gives only the layers that need no model.
   */
  public static Sheet of(Sentence sentence, List<String> posTags, Derivation derivation) {
    if (posTags.size() != sentence.tokens().size()) {
      throw new IllegalArgumentException(
          posTags.size() + " tags for " + sentence.tokens().size() + " tokens");
    }
    return of(sentence)
        .with(Layers.POS_TAGS, List.copyOf(posTags))
        .with(Layers.DERIVATIONS, List.of(derivation));
  }

  /** Returns the sheet of an analysis. */
  public static Sheet of(Analysis analysis) {
    return analysis instanceof Sheet sheet
        ? sheet
        : of(analysis.sentence(), analysis.posTags(), analysis.derivation()).at(analysis.place());
  }

  /** Returns the sheets of a document without a name, one for each sentence. */
  public static List<Sheet> ofEach(List<Sentence> sentences) {
    List<Sheet> sheets = new ArrayList<>(sentences.size());
    for (Sentence sentence : sentences) {
      sheets.add(of(sentence).at(Place.of(Place.UNNAMED, sheets.size() + 1L)));
    }
    return sheets;
  }

  /** Returns this sheet in another place. */
  public Sheet at(Place other) {
    return new Sheet(sentence, other, pipeline, null, last);
  }

  /** Returns this sheet with a layer, in place of any value that it had. */
  public <T> Sheet with(Layer<T> layer, T value) {
    return new Sheet(
        sentence, place, pipeline, null, new Entry(layer, Objects.requireNonNull(value), last));
  }

  /** Returns whether a layer is known already. */
  public boolean has(Layer<?> layer) {
    return find(layer) != null;
  }

  /** Returns whether a layer is known, or can be worked out. */
  public boolean gives(Layer<?> layer) {
    return has(layer) || pipeline.gives(layers(), layer);
  }

  /** Returns the cells that were kept of its row; none if it is from no table. */
  public Map<String, String> kept() {
    return has(Layers.KEPT) ? get(Layers.KEPT) : Map.of();
  }

  @Override
  @SuppressWarnings("unchecked") // Only with() makes new values.
  public <T> T get(Layer<T> layer) {
    Entry entry = find(layer);
    while (entry == null) {
      List<Layer<?>> wanted = List.of(layer);
      boolean needsOthers = document != null && pipeline.looksAcross(layers(), wanted);
      pipeline.complete(needsOthers ? Objects.requireNonNull(document) : List.of(this), wanted);
      entry = find(layer);
    }
    return (T) entry.value();
  }

  @Override
  public Sentence sentence() {
    return sentence;
  }

  @Override
  public Place place() {
    return place;
  }

  @Override
  public List<String> posTags() {
    return get(Layers.POS_TAGS);
  }

  @Override
  public List<Chunk> chunks() {
    return get(Layers.CHUNKS);
  }

  @Override
  public Derivation derivation() {
    return get(Layers.DERIVATIONS).get(0);
  }

  @Override
  public Judgment judgment() {
    return get(Layers.JUDGMENT);
  }

  @Override
  public Constituent constituents() {
    return get(Layers.CONSTITUENTS);
  }

  @Override
  public List<UdWord> ud() {
    return get(Layers.UD);
  }

  @Override
  public Optional<Mrs> mrs() {
    List<Semantics> all = get(Layers.SEMANTICS);
    return all.isEmpty() || all.get(0).rank() > 0
        ? Optional.empty()
        : Optional.of(all.get(0).mrs());
  }

  @Override
  public List<Fact> facts() {
    return get(Layers.FACTS);
  }

  @Override
  public List<Triple> triples() {
    return get(Layers.TRIPLES);
  }

  @Override
  public List<Mention> mentions() {
    return get(Layers.MENTIONS);
  }

  @Override
  public List<Analysis> readings() {
    List<Derivation> derivations = get(Layers.DERIVATIONS);
    if (derivations.size() == 1) {
      return List.of(this);
    }
    return IntStream.range(0, derivations.size()).<Analysis>mapToObj(this::reading).toList();
  }

  private Sheet reading(int rank) {
    // The sentences around it know only the best reading, so it stands alone.
    Place alone = new Place(place.document(), place.sentence(), true, false, place.serial());
    Sheet one =
        new Sheet(sentence, alone, pipeline, null, null)
            .with(Layers.POS_TAGS, posTags())
            .with(Layers.JUDGMENT, judgment())
            .with(Layers.DERIVATIONS, List.of(get(Layers.DERIVATIONS).get(rank)));
    if (!has(Layers.SEMANTICS)) {
      return one;
    }
    List<Semantics> all = get(Layers.SEMANTICS);
    // Mostly each derivation has one, and there may be thousands.
    boolean isInPlace = rank < all.size() && all.get(rank).rank() == rank;
    return one.with(
        Layers.SEMANTICS,
        (isInPlace ? Stream.of(all.get(rank)) : all.stream())
            .filter(meaning -> meaning.rank() == rank)
            .map(meaning -> new Semantics(meaning.mrs(), 0, meaning.basis()))
            .toList());
  }

  /** Returns this sheet as a pipeline's result, without the temporary layers that nobody wanted. */
  Sheet finished(
      Pipeline maker, @Nullable List<Sheet> others, Collection<? extends Layer<?>> wanted) {
    return new Sheet(sentence, place, maker, others, kept(last, wanted));
  }

  private static @Nullable Entry kept(
      @Nullable Entry entry, Collection<? extends Layer<?>> wanted) {
    if (entry == null) {
      return null;
    }
    Entry previous = kept(entry.previous(), wanted);
    boolean stays = entry.layer().isKept() || wanted.contains(entry.layer());
    return stays ? new Entry(entry.layer(), entry.value(), previous) : previous;
  }

  /** Takes the layers of a sheet that was made from this one. */
  void learn(Sheet fuller) {
    last = fuller.last;
  }

  Set<Layer<?>> layers() {
    Set<Layer<?>> layers = new HashSet<>();
    for (Entry entry = last; entry != null; entry = entry.previous()) {
      layers.add(entry.layer());
    }
    return layers;
  }

  private @Nullable Entry find(Layer<?> layer) {
    Entry entry = last;
    while (entry != null && entry.layer() != layer) {
      entry = entry.previous();
    }
    return entry;
  }

  /** Two are equal if their sentences, their tags and their best derivations are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sheet that
        && sentence.equals(that.sentence)
        && parse().equals(that.parse());
  }

  private List<Object> parse() {
    boolean parsed =
        pipeline.gives(Layers.DERIVATIONS) || (has(Layers.POS_TAGS) && has(Layers.DERIVATIONS));
    return parsed ? List.of(posTags(), derivation()) : List.of();
  }

  @Override
  public int hashCode() {
    return sentence.hashCode();
  }

  /** Returns the text of the sentence. */
  @Override
  public String toString() {
    return sentence.text();
  }
}
