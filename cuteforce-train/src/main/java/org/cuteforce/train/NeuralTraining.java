package org.cuteforce.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cuteforce.Model;
import org.cuteforce.train.internal.network.Design;
import org.cuteforce.train.lexicon.Lexicon;
import org.jspecify.annotations.Nullable;

/**
 * Trains a network: one encoder, and a head for each task that the corpora have labels for. The
 * same data and settings give the same bytes. Immutable; each {@code with} method returns a changed
 * copy.
 */
public final class NeuralTraining {
  /** The passes over a treebank that has no labelled text beside it. */
  public static final int EPOCHS = 16;

  private static final int EPOCHS_WITH_LABELS = 4;

  /** Without labels, a network sees the same trees often, and must not learn them by heart. */
  private static final float LEAST_DROPOUT_ALONE = 0.15f;

  /** The models whose form a new one can have. */
  public enum Kind {
    /** Reads whole sentences, with few weights. */
    FAST,
    /** Reads them with more. */
    ACCURATE,
    /** Reads them after a pretrained encoder, and needs the artifact {@code cuteforce-large}. */
    LARGE,
    /** Reads a few words around each word, and so can parse word by word. */
    INCREMENTAL
  }

  private final Path checkpoint;
  private long seed = 1;
  private Kind kind = Kind.ACCURATE;
  private @Nullable Design design;
  private boolean rounded = true;
  private List<Path> labels = List.of();
  private @Nullable Model start;
  private List<Path> treebanks = List.of();
  private List<Path> names = List.of();

  /** Zero for the usual number. */
  private int epochs;

  private NeuralTraining(Path checkpoint) {
    this.checkpoint = checkpoint;
  }

  /**
   * Returns the settings of the accurate kind, with a file to save after each epoch and to resume.
   */
  public static NeuralTraining savedIn(Path checkpoint) {
    return new NeuralTraining(checkpoint);
  }

  private NeuralTraining changed(Consumer<NeuralTraining> change) {
    NeuralTraining copy = new NeuralTraining(checkpoint);
    copy.seed = seed;
    copy.kind = kind;
    copy.design = design;
    copy.rounded = rounded;
    copy.labels = labels;
    copy.start = start;
    copy.treebanks = treebanks;
    copy.names = names;
    copy.epochs = epochs;
    change.accept(copy);
    return copy;
  }

  /** Sets the form of the model. */
  public NeuralTraining withKind(Kind form) {
    return changed(copy -> copy.kind = form);
  }

  /** Sets the passes over the sentences, of which there is at least one. */
  public NeuralTraining withEpochs(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("training takes at least 1 epoch, not " + count);
    }
    return changed(copy -> copy.epochs = count);
  }

  /** Sets what draws the first weights, and orders the examples. */
  public NeuralTraining withSeed(long newSeed) {
    return changed(copy -> copy.seed = newSeed);
  }

  /** Sets whether a weight is stored in one byte, or in the four that it was trained with. */
  public NeuralTraining withQuantization(boolean inOneByte) {
    return changed(copy -> copy.rounded = inOneByte);
  }

  /** Adds the sentences that {@link Teaching#label} has put in a folder. */
  public NeuralTraining withLabels(Path folder) {
    return changed(
        copy -> copy.labels = Stream.concat(labels.stream(), Stream.of(folder)).toList());
  }

  /**
   * Has {@link #train} and {@link #replaceHeads} go on from a model's network, and not from random
   * weights. That model is of the same kind, and has learned from the same treebank.
   */
  public NeuralTraining startingFrom(Model model) {
    return changed(copy -> copy.start = model);
  }

  /** Sets the CoNLL-U files with dependencies. The first one's conventions hold. */
  public NeuralTraining withTreebanks(List<Path> files) {
    return changed(copy -> copy.treebanks = List.copyOf(files));
  }

  /** Sets the files with names: in IOB2, or as typed mentions in CoNLL-U. */
  public NeuralTraining withNames(List<Path> files) {
    return changed(copy -> copy.names = List.copyOf(files));
  }

  NeuralTraining withDesign(Design other) {
    return changed(copy -> copy.design = other);
  }

  /**
   * Returns the bytes of a model file.
   *
   * @param profiles [incr tsdb()] profiles with gold derivations
   * @param lexicon the entries that the derivations name
   * @param tagged CoNLL-U files with Penn tags in their XPOS column. For the large kind they must
   *     have dependencies too, unless there are treebanks
   * @throws IOException if a source is damaged, or the checkpoint is another run's
   */
  public byte[] train(List<Path> profiles, Lexicon lexicon, List<Path> tagged, Progress progress)
      throws IOException {
    return new NeuralRun(this, progress).train(profiles, lexicon, tagged);
  }

  /**
   * Returns the bytes of the fast model, after it has gone on learning from the labelled sentences
   * alone. This adapts it to their field, and needs no treebank.
   *
   * @throws IllegalStateException if no labels were given
   * @throws IOException if they are damaged, or the checkpoint is another run's
   */
  public byte[] adapt(Progress progress) throws IOException {
    if (labels.isEmpty()) {
      throw new IllegalStateException("adapting a model needs labels");
    }
    return new NeuralRun(this, progress).adapt();
  }

  /**
   * Returns the bytes of the embedded model of this kind, with further heads that have learned the
   * treebanks and the names. They start from a copy of its encoder, so its trees stay as they are.
   *
   * @throws IllegalStateException if neither were given
   * @throws IOException if they are damaged, or the checkpoint is another run's
   */
  public byte[] addHeads(Progress progress) throws IOException {
    if (treebanks.isEmpty() && names.isEmpty()) {
      throw new IllegalStateException("adding heads needs a treebank or names");
    }
    return new NeuralRun(this, progress).trainHeads(false);
  }

  /**
   * Does the same with heads that start from nothing, and take the place of the large model's own.
   *
   * @throws IllegalStateException if the kind is another, or no treebank was given
   */
  public byte[] replaceHeads(Progress progress) throws IOException {
    if (treebanks.isEmpty() || !isLarge()) {
      throw new IllegalStateException("replacing heads needs a treebank, and the large kind");
    }
    return new NeuralRun(this, progress).trainHeads(true);
  }

  int passes() {
    return epochs > 0 ? epochs : labels.isEmpty() ? EPOCHS : EPOCHS_WITH_LABELS;
  }

  Design design() {
    return design != null
        ? design
        : switch (kind) {
          case FAST -> Design.FAST;
          case ACCURATE -> Design.ACCURATE;
          case LARGE -> Design.LARGE;
          case INCREMENTAL -> Design.INCREMENTAL;
        };
  }

  /** Returns a design with the dropout that the data calls for. */
  Design fitting(Design given) {
    float dropout = given.encoder().dropout();
    return labels.isEmpty() && dropout > 0
        ? given.withDropout(Math.max(dropout, LEAST_DROPOUT_ALONE))
        : given;
  }

  boolean isLarge() {
    return design().encoder().context() > 0;
  }

  /** Returns the name of the embedded model of this kind. */
  String modelName() {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  Path checkpoint() {
    return checkpoint;
  }

  long seed() {
    return seed;
  }

  boolean isRounded() {
    return rounded;
  }

  List<Path> labels() {
    return labels;
  }

  @Nullable Model start() {
    return start;
  }

  List<Path> treebanks() {
    return treebanks;
  }

  List<Path> names() {
    return names;
  }

  /** Returns a file or folder beside the checkpoint. */
  Path beside(String ending) {
    return checkpoint.resolveSibling(checkpoint.getFileName() + ending);
  }
}
