package org.cuteforce.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Holds the packed table against a plain map of plain rows. */
class PackedWeightsTest {
  enum Atom {
    A,
    B,
    C
  }

  private static final Templates TEMPLATES = new Templates(Atom.class, "A B C A+B B+C A+B+C");

  private static Atoms<Atom> atoms(Random random) {
    Atoms<Atom> atoms = new Atoms<>(Atom.class);
    for (Atom atom : Atom.values()) {
      atoms.set(atom, random.nextInt(6));
    }
    return atoms;
  }

  private static long[] keys(Templates templates, Atoms<Atom> atoms) {
    long[] keys = new long[templates.size()];
    templates.extract(atoms, templates.newHashes(), keys);
    return keys;
  }

  /** Returns a row of any fill. Sparse cells hold multiples of 32 exactly, whatever their shift. */
  private static int[] row(int classCount, Random random) {
    double fill = Math.pow(random.nextDouble(), 4);
    return IntStream.range(0, classCount)
        .map(i -> random.nextDouble() < fill ? 32 * (random.nextInt(15) - 7) : 0)
        .toArray();
  }

  private static LinearModel packedAndReread(Map<Long, int[]> plain, int classCount) {
    List<WeightRow> rows = new ArrayList<>();
    plain.forEach(
        (key, row) -> {
          int[] classes = IntStream.range(0, classCount).filter(c -> row[c] != 0).toArray();
          rows.add(new WeightRow(key, classes, IntStream.of(classes).map(c -> row[c]).toArray()));
        });
    ModelOutput out = new ModelOutput();
    new LinearModel(TEMPLATES, WeightRow.pack(rows, classCount, 1)).write(out);
    return LinearModel.read(new ModelInput(ByteBuffer.wrap(out.toByteArray())), Atom.class);
  }

  @Test
  void scoresAreTheSumsOfTheRowsButForARareStrayKey() {
    Random random = new Random(1);
    int spoiled = 0;
    for (int classCount : new int[] {1, 3, 4, 5, 49, 64, 65, 286, 513, 1500, 2000}) {
      for (int i = 0; i < 20; i++) {
        spoiled += wrongOfTenStates(classCount, random);
      }
    }
    // 2,200 states look up six keys in two tables, and each lookup strays once in 4,096 times.
    assertThat(spoiled).isLessThan(15);
  }

  private static int wrongOfTenStates(int classCount, Random random) {
    Map<Long, int[]> plain = new HashMap<>();
    List<Atoms<Atom>> seen = new ArrayList<>();
    for (int i = random.nextInt(30); i >= 0; i--) {
      seen.add(atoms(random));
      for (long key : keys(TEMPLATES, seen.get(seen.size() - 1))) {
        plain.put(key, row(classCount, random));
      }
    }
    int spoiled = 0;
    Scorer scorer = new Scorer(packedAndReread(plain, classCount));

    for (int i = 0; i < 10; i++) {
      Atoms<Atom> atoms = i < 5 ? seen.get(random.nextInt(seen.size())) : atoms(random);
      double share = i == 0 ? 1 : random.nextDouble();
      int[] wanted =
          IntStream.range(0, classCount).filter(c -> random.nextDouble() < share).toArray();
      int[] expected = new int[wanted.length];
      for (long key : keys(TEMPLATES, atoms)) {
        for (int j = 0; j < wanted.length && plain.containsKey(key); j++) {
          expected[j] += plain.get(key)[wanted[j]];
        }
      }
      int[] scores = scorer.score(atoms, wanted, wanted.length);
      spoiled +=
          Arrays.equals(IntStream.of(wanted).map(c -> scores[c]).toArray(), expected) ? 0 : 1;
    }
    return spoiled;
  }

  @Test
  void aFeaturesKeyDoesNotDependOnTheOtherTemplates() {
    Atoms<Atom> atoms = atoms(new Random(1));

    assertThat(keys(new Templates(Atom.class, "C+B"), atoms)[0])
        .isEqualTo(keys(TEMPLATES, atoms)[4]);
  }

  @Test
  void equalValuesOfDifferentAtomsAreDifferentFeatures() {
    assertThat(keys(TEMPLATES, new Atoms<>(Atom.class))).doesNotHaveDuplicates();
  }

  @Property(seed = "3", tries = 50)
  void aPerfectHashGivesEachKeyItsOwnSlot(
      @ForAll @IntRange(max = 5000) int size, @ForAll long seed) {
    long[] keys = new Random(seed).longs(size).toArray();
    PerfectHash hash = PerfectHash.of(keys);

    assertThat(Arrays.stream(keys).mapToInt(hash::slot).distinct().count()).isEqualTo(size);
    assertThat(hash.size()).isLessThan(size + size / 4 + 8);
  }

  @Property(seed = "2", tries = 100)
  void anIndexFindsItsKeysAndNoOthers(@ForAll @IntRange(max = 300) int size, @ForAll long seed) {
    long[] keys = new Random(seed).longs(2L * size).toArray();
    Index index = Index.of(Arrays.copyOf(keys, size));

    for (int i = 0; i < keys.length; i++) {
      assertThat(index.get(keys[i])).isEqualTo(i < size ? i : Index.ABSENT);
    }
  }
}
