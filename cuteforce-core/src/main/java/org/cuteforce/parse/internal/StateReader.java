package org.cuteforce.parse.internal;

import java.util.List;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.model.internal.Atoms;

/** Reads the {@link StateAtom}s off a configuration. Not thread-safe. */
final class StateReader {
  private final Supertags supertags;
  private final Atoms<StateAtom> atoms = new Atoms<>(StateAtom.class);

  StateReader(Supertags supertags) {
    this.supertags = supertags;
  }

  /** Returns the atoms, which stay valid until the next call. */
  Atoms<StateAtom> read(Configuration configuration) {
    readBuffer(configuration.buffer(), configuration.position());
    return readStack(configuration);
  }

  /** Returns them likewise, but those of the buffer are stale. */
  Atoms<StateAtom> readStack(Configuration configuration) {
    Edge passive = configuration.passive();
    readPassive(passive, configuration.buffer());
    readActive(passive.below(), configuration.buffer());
    return atoms;
  }

  private void readPassive(Edge s0, List<Word> buffer) {
    atoms.set(StateAtom.S0_CAT, s0.category());
    atoms.set(StateAtom.S0_KIND, s0.kind);
    atoms.set(StateAtom.S0_SYMBOL, s0.symbol);
    atoms.set(StateAtom.S0_WORD, s0.head.id);
    atoms.set(StateAtom.S0_TYPE, type(s0.reading.tag()));
    atoms.set(StateAtom.S0_INFLECTION, inflection(s0.reading.tag()));
    atoms.set(StateAtom.S0_PATTERN, s0.head.pattern);
    atoms.set(StateAtom.S0_LEFT, s0.leftCategory);
    atoms.set(StateAtom.S0_RIGHT, s0.rightCategory);
    atoms.set(StateAtom.S0_FIRST, type(s0.firstTag));
    atoms.set(StateAtom.S0_FIRST_WORD, Word.at(buffer, s0.start).id);
    atoms.set(StateAtom.S0_LAST_WORD, Word.at(buffer, s0.end - 1).id);
    atoms.set(StateAtom.S0_MARK, s0.mark);
    atoms.set(StateAtom.S0_LENGTH, length(s0));
  }

  private void readActive(Edge s1, List<Word> buffer) {
    atoms.set(StateAtom.S1_CAT, s1.category());
    atoms.set(StateAtom.S1_KIND, s1.kind);
    atoms.set(StateAtom.S1_SYMBOL, s1.symbol);
    atoms.set(StateAtom.S1_WORD, s1.head.id);
    atoms.set(StateAtom.S1_TYPE, type(s1.reading.tag()));
    atoms.set(StateAtom.S1_INFLECTION, inflection(s1.reading.tag()));
    atoms.set(StateAtom.S1_LEFT, s1.leftCategory);
    atoms.set(StateAtom.S1_LAST_WORD, Word.at(buffer, s1.end - 1).id);
    atoms.set(StateAtom.S1_MARK, s1.mark);
    Edge s2 = s1.below();
    atoms.set(StateAtom.S2_CAT, s2.category());
    atoms.set(StateAtom.S2_KIND, s2.kind);
    atoms.set(StateAtom.S2_WORD, s2.head.id);
    atoms.set(StateAtom.S2_TYPE, type(s2.reading.tag()));
    atoms.set(StateAtom.S2_MARK, s2.mark);
    Edge s3 = s2.below();
    atoms.set(StateAtom.S3_KIND, s3.kind);
  }

  private void readBuffer(List<Word> buffer, int position) {
    Word q0 = Word.at(buffer, position);
    Word q1 = Word.at(buffer, position + 1);
    Word q2 = Word.at(buffer, position + 2);
    atoms.set(StateAtom.Q0_WORD, q0.id);
    atoms.set(StateAtom.Q0_TYPE, type(tag(q0, 0)));
    atoms.set(StateAtom.Q0_INFLECTION, inflection(tag(q0, 0)));
    atoms.set(StateAtom.Q0_POS, q0.pos);
    atoms.set(StateAtom.Q0_RIVAL, type(tag(q0, 1)));
    atoms.set(StateAtom.Q1_TYPE, type(tag(q1, 0)));
    atoms.set(StateAtom.Q1_INFLECTION, inflection(tag(q1, 0)));
    atoms.set(StateAtom.Q1_POS, q1.pos);
    atoms.set(StateAtom.Q2_INFLECTION, inflection(tag(q2, 0)));
  }

  private static int tag(Word word, int rank) {
    return rank < word.readings.size() ? word.readings.get(rank).tag() : -1;
  }

  private int type(int tag) {
    return tag < 0 ? -1 : supertags.type(tag);
  }

  private int inflection(int tag) {
    return tag < 0 ? -1 : supertags.inflection(tag);
  }

  /** Returns the number of words on a logarithmic scale. */
  private static int length(Edge edge) {
    int words = edge.end - edge.start;
    return words < 4 ? words : Math.min(6, 33 - Integer.numberOfLeadingZeros(words));
  }
}
