package org.cuteforce.train.internal.grammar;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Shape;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.model.internal.Hashing;
import org.cuteforce.model.internal.Index;
import org.cuteforce.text.internal.Forms;
import org.cuteforce.train.lexicon.Lexicon;

/**
 * Builds the dictionary from the forms that the treebank shows and those that morphology predicts.
 * It can leave out one fold, whose rare words and entries are then as unknown as those of new text.
 */
public final class DictionaryBuilder {
  /** What {@link #build} takes to leave nothing out. */
  public static final int NO_FOLD = -1;

  /** A word class counts for a form if it has this share of it. */
  private static final double CLASS_SHARE = 0.04;

  /** A distinct way in which the treebank uses a form. */
  record Use(String form, int tag, int entry, int casing, Shape shape, boolean italic) {}

  private final Supertags supertags;

  /** How often each use occurs in each fold. */
  private final Map<Use, int[]> uses = new LinkedHashMap<>();

  /** Each entry's spelling; empty for a generic entry, or one that the lexicon lacks. */
  private final String[] stems;

  private final boolean[] generic;

  /** Counts the treebank. */
  public DictionaryBuilder(List<Example> examples, Lexicon lexicon, Supertags supertags) {
    this.supertags = supertags;
    stems = new String[supertags.entryCount()];
    Arrays.fill(stems, "");
    generic = new boolean[stems.length];
    for (Lexicon.Entry entry : lexicon.entries()) {
      int index = supertags.findEntry(entry.name());
      String stem = stem(entry.orthography());
      generic[index] = stem.startsWith("_generic");
      stems[index] = generic[index] ? "" : stem;
    }
    examples.forEach(example -> count(example, example.plainItems()));
  }

  private static String stem(List<String> orthography) {
    String words = String.join(" ", orthography);
    return words.isBlank()
        ? ""
        : Forms.normalize(words, 0, words.length())
            .toLowerCase(Locale.ROOT)
            .replaceAll(" ?([-/]) ?| ('s)", "$1$2");
  }

  private void count(Example example, List<Word> words) {
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      Use use =
          new Use(
              word.form.toLowerCase(Locale.ROOT),
              example.readings().get(i).tag(),
              supertags.findEntry(example.readings().get(i).entry()),
              word.casing(i),
              word.shape,
              word.italic);
      uses.computeIfAbsent(use, unused -> new int[Examples.FOLDS])[example.fold()]++;
    }
  }

  /** Builds the dictionary without a fold. Thread-safe. */
  public Dictionary build(int heldOut) {
    Map<String, FormCounts> forms = new LinkedHashMap<>();
    Morphology morphology = new Morphology(supertags);
    Generics generics = new Generics();
    int[] seen = new int[stems.length];
    boolean[] inTreebank = new boolean[stems.length];
    uses.forEach(
        (use, folds) -> {
          int count = Arrays.stream(folds).sum() - (heldOut == NO_FOLD ? 0 : folds[heldOut]);
          inTreebank[use.entry()] = true;
          seen[use.entry()] += count;
          for (int i = 0; i < count; i++) {
            counts(forms, use.form()).observe(use.tag(), use.entry(), use.casing());
          }
          if (count > 0 && !stems[use.entry()].isEmpty()) {
            morphology.observe(stems[use.entry()], use.form(), use.tag(), count);
          }
          generics.observe(use, Arrays.stream(folds).sum(), generic[use.entry()]);
        });
    for (int i = 0; i < stems.length; i++) {
      int entry = i;
      if (!stems[entry].isEmpty() && (seen[entry] > 0 || !inTreebank[entry])) {
        morphology.predict(
            stems[entry],
            supertags.entryType(entry),
            (form, tag, share) ->
                counts(forms, form).expect(tag, entry, share * (seen[entry] + 1)));
      }
    }
    for (String form : new ArrayList<>(forms.keySet())) {
      for (int space = form.indexOf(' '); space > 0; space = form.indexOf(' ', space + 1)) {
        counts(forms, form.substring(0, space)).continues = true;
      }
    }
    return pack(forms, generics);
  }

  private static FormCounts counts(Map<String, FormCounts> forms, String form) {
    return forms.computeIfAbsent(form, unused -> new FormCounts());
  }

  private Dictionary pack(Map<String, FormCounts> forms, Generics generics) {
    IntList records = new IntArrayList(new int[Dictionary.HEADER]);
    LongList keys = new LongArrayList();
    IntList offsets = new IntArrayList();
    forms.forEach(
        (form, counts) -> {
          keys.add(Word.extendKey(Hashing.START, form));
          offsets.add(records.size());
          append(counts, records);
        });
    int[] genericRecords = generics.append(records);
    return new Dictionary(
        Index.of(keys.toLongArray(), offsets.toIntArray()), records.toIntArray(), genericRecords);
  }

  private void append(FormCounts counts, IntList records) {
    List<FormCounts.Reading> readings = counts.readings(Dictionary.PLAIN);
    double[] classShares = new double[Integer.SIZE];
    int classes = 0;
    for (FormCounts.Reading reading : readings) {
      int wordClass = supertags.wordClass(reading.tag).number();
      classShares[wordClass] += counts.share(reading);
      classes |= classShares[wordClass] >= CLASS_SHARE ? 1 << wordClass : 0;
    }
    records.add(
        readings.size()
            | (counts.continues ? Dictionary.CONTINUES : 0)
            | (counts.total() >= FormCounts.FREQUENT ? Dictionary.FREQUENT : 0));
    records.add(classes);
    records.add(
        readings.isEmpty()
            ? 0
            : Dictionary.packLikeliest(
                readings.get(0).tag, counts.readings(Dictionary.MARKED).get(0).tag));
    for (FormCounts.Reading reading : readings) {
      records.add(reading.entry());
      records.add(
          Dictionary.pack(
              reading.tag,
              counts.prior(reading, Dictionary.PLAIN),
              counts.prior(reading, Dictionary.MARKED),
              counts.prior(reading, Dictionary.POOLED)));
    }
  }
}
