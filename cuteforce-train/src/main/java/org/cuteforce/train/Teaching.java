package org.cuteforce.train;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cuteforce.CuteForce;
import org.cuteforce.name.Name;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.train.internal.network.Checkpoint;
import org.cuteforce.train.internal.network.Chunks;
import org.cuteforce.train.internal.teach.LabelFile;
import org.cuteforce.train.internal.teach.Labelled;
import org.cuteforce.train.internal.teach.Rewrites;
import org.cuteforce.train.internal.teach.Selection;
import org.cuteforce.ud.UdWord;

/** Has a slow, accurate parser label plain text, for {@link NeuralTraining#withLabels}. */
public final class Teaching {
  private static final int CHUNK = 1000;

  /** For so many sentences of prose there is one that was {@linkplain Rewrites rewritten}. */
  private static final int PROSE_PER_REWRITE = 3;

  /** The prose's share of the time. */
  private static final double PROSE_SHARE = 0.85;

  private final CuteForce teacher;
  private final Path folder;
  private final String record;

  private Teaching(CuteForce teacher, Path folder, String record) {
    this.teacher = teacher;
    this.folder = folder;
    this.record = record;
  }

  /**
   * Labels sentences with their tags, derivations, lemmas, dependencies and names, on all cores. It
   * adds a third as many short statements, commands and headlines that it makes of them. The same
   * call resumes a run that was broken off.
   *
   * @param teacher if it has a grammar, students learn only from the trees that unify
   * @param texts files of plain text, gzipped or not
   * @param count the most sentences to choose
   * @param folder takes the labels
   * @return the number of sentences
   * @throws IOException if a text is damaged, or the folder has the labels of another run
   */
  public static int label(
      CuteForce teacher, List<Path> texts, int count, Path folder, Progress progress)
      throws IOException {
    return label(teacher, texts, count, List.of(), folder, progress);
  }

  /** Does the same with sentences that none of some earlier folders has. */
  public static int label(
      CuteForce teacher,
      List<Path> texts,
      int count,
      List<Path> earlier,
      Path folder,
      Progress progress)
      throws IOException {
    List<String> taken = LabelFile.texts(LabelFile.list(earlier));
    List<String> sentences = Selection.of(texts, count, taken, progress::warn);
    if (sentences.isEmpty()) {
      throw new IOException(texts.get(0) + ": no sentence to label");
    }
    StringBuilder record = new StringBuilder("teacher: " + teacher.options() + "\n");
    TrainingData.describe("text", "sentences", sentences.stream(), record);
    Files.createDirectories(folder);
    Teaching run = new Teaching(teacher, folder, record.toString());
    List<Path> files =
        run.fill(
            "",
            sentences,
            chunk -> run.label(chunk.stream().map(Tokenizer::sentence).toList()),
            share -> progress.update(share * PROSE_SHARE, "labelling"));
    Rewrites rewrites = new Rewrites();
    for (Path file : files) {
      LabelFile.read(file).forEach(rewrites::add);
    }
    run.fill(
        "rewritten-",
        rewrites.choose(sentences.size() / PROSE_PER_REWRITE),
        run::relabel,
        share -> progress.update(PROSE_SHARE + share * (1 - PROSE_SHARE), "labelling"));
    return sentences.size();
  }

  /** Writes a file for each chunk that has none yet, and returns them all. */
  private <T> List<Path> fill(
      String prefix, List<T> all, Function<List<T>, List<Labelled>> work, DoubleConsumer onStep)
      throws IOException {
    List<List<T>> chunks = Chunks.of(all, CHUNK);
    return Chunks.mapEach(
        IntStream.range(0, chunks.size()).boxed().toList(),
        number -> {
          Path file =
              folder.resolve(
                  String.format(Locale.ROOT, "%s%06d%s", prefix, number, LabelFile.ENDING));
          Checkpoint saved = new Checkpoint(file, record);
          if (saved.open().isEmpty()) {
            saved.save(LabelFile.write(work.apply(chunks.get(number))));
          }
          return file;
        },
        onStep);
  }

  /** A rewritten sentence whose main word the teacher mistakes keeps the labels of its source. */
  private List<Labelled> relabel(List<Labelled> rewritten) {
    Map<Sentence, Labelled> sources =
        rewritten.stream().collect(Collectors.toMap(Labelled::sentence, one -> one));
    return label(rewritten.stream().map(Labelled::sentence).toList()).stream()
        .map(
            one -> {
              Labelled source = Objects.requireNonNull(sources.get(one.sentence()));
              return main(one).equals(main(source)) ? one : source;
            })
        .toList();
  }

  private static List<String> main(Labelled one) {
    return one.words().stream().map(word -> word.head() == UdWord.ROOT ? word.upos() : "").toList();
  }

  private List<Labelled> label(List<Sentence> sentences) {
    // Sentences of one length go through the encoders with the least waste.
    List<Sheet> sheets =
        Sheet.ofEach(
            sentences.stream()
                .sorted(Comparator.comparingInt(one -> one.tokens().size()))
                .toList());
    List<Sheet> parsed =
        teacher.pipeline().run(sheets, List.of(Layers.DERIVATIONS, Layers.UD, Layers.NAMES));
    Set<String> types =
        parsed.stream()
            .flatMap(sheet -> sheet.get(Layers.NAMES).stream())
            .map(Name::type)
            .collect(Collectors.toUnmodifiableSet());
    return parsed.stream()
        .map(
            sheet ->
                new Labelled(
                    sheet.sentence(),
                    sheet.derivation(),
                    sheet.ud(),
                    sheet.get(Layers.NAMES),
                    types))
        .toList();
  }
}
