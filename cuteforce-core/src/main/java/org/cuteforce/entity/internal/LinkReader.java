package org.cuteforce.entity.internal;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.entity.Mention;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.model.internal.Templates;
import org.jspecify.annotations.Nullable;

/** Turns a mention and its candidates into features. Not thread-safe. */
final class LinkReader {
  private final Atoms<LinkAtom> atoms = new Atoms<>(LinkAtom.class);
  private final Templates alone;
  private final Templates linked;

  private final long[] aloneHashes;
  private final long[] linkedHashes;
  private final long[] aloneKeys;
  private final List<long[]> linkedKeys = new ArrayList<>();

  /** The number of the sentence that opened the latest paragraph. */
  int paragraph;

  LinkReader(Templates alone, Templates linked) {

    this.alone = alone;
    this.linked = linked;
    aloneHashes = alone.newHashes();
    linkedHashes = linked.newHashes();
    aloneKeys = new long[alone.size()];
  }

  /**
   * Returns the option of a new entity, and then one for each candidate. They last until the next
   * call.
   */
  List<Option> options(
      Occurrence mention,
      List<Cluster> candidates,
      List<Likeness> likenesses,
      Quotations quotations) {
    readMention(mention);
    set(LinkAtom.M_CANDIDATES, scale(candidates.size()));
    int best = -1;
    for (Likeness likeness : likenesses) {
      best = Math.max(best, likeness.match());
    }
    set(LinkAtom.BEST_MATCH, best);
    long[] keys = aloneKeys;
    alone.extract(atoms, aloneHashes, keys);
    // The same template must not share its weights between the two tables.
    for (int i = 0; i < keys.length; i++) {
      keys[i] = ~keys[i];
    }
    List<Option> options = new ArrayList<>(1 + candidates.size());
    options.add(new Option(keys, List.of()));
    float[] saliences = new float[candidates.size()];
    for (int i = 0; i < saliences.length; i++) {
      saliences[i] =
          agrees(mention.markable(), candidates.get(i))
              ? candidates.get(i).salience(mention.sentence())
              : -1;
    }
    for (int i = 0; i < saliences.length; i++) {
      Cluster entity = candidates.get(i);
      Likeness likeness = likenesses.get(i);
      readRanks(i, saliences, likenesses);
      set(LinkAtom.E_TURN, quotations.turn(entity, mention.sentence()));
      readEntity(entity, mention);
      readLast(entity.last, mention);
      readClosest(likeness, mention);
      if (i == linkedKeys.size()) {
        linkedKeys.add(new long[linked.size()]);
      }
      keys = linkedKeys.get(i);
      linked.extract(atoms, linkedHashes, keys);
      options.add(new Option(keys, List.of(likeness.closest().markable(), entity.last.markable())));
    }
    return options;
  }

  private void readMention(Occurrence mention) {
    Markable markable = mention.markable();
    Wording wording = mention.wording();
    Position position = mention.position();
    set(LinkAtom.M_SORT, mention.sort());
    set(LinkAtom.M_FORM, form(mention));
    set(LinkAtom.M_KEY, wording.key());
    set(LinkAtom.M_DETERMINER, wording.determiner());
    set(LinkAtom.M_TYPE, markable.type());
    set(LinkAtom.M_FIELD, wording.entry().field());
    set(LinkAtom.M_TRAITS, wording.entry().traits());
    set(LinkAtom.M_PLURAL, wording.plural());
    set(LinkAtom.M_GENDER, wording.gender().name());
    set(LinkAtom.M_LENGTH, Math.min(4, wording.words().size()));
    set(LinkAtom.M_ROLE, position.role());
    set(LinkAtom.M_CLAUSE, position.clause());
    set(LinkAtom.M_VERB, position.verb());
    set(LinkAtom.M_FRAME, position.frame());
    set(LinkAtom.M_PREPOSITION, position.preposition());
    set(LinkAtom.M_BEFORE, position.before());
    set(LinkAtom.M_AFTER, position.after());
    set(LinkAtom.M_TAGS, position.tags());
    set(LinkAtom.M_RANK, scale(mention.rank()));
    set(LinkAtom.M_QUOTED, mention.quotation() > 0);
    set(LinkAtom.M_SPEAKS, position.speaks());
    set(LinkAtom.M_ANIMACY, position.animacy());
    set(LinkAtom.M_PARAGRAPH, mention.sentence() == paragraph);
    set(LinkAtom.M_SENTENCE, Math.min(5, scale(mention.sentence())));
  }

  private void readRanks(int candidate, float[] saliences, List<Likeness> likenesses) {
    int agreeing = 0;
    int salient = 0;
    int matching = 0;
    for (int i = 0; i < saliences.length; i++) {
      agreeing += i < candidate && saliences[i] >= 0 ? 1 : 0;
      salient += saliences[i] > saliences[candidate] ? 1 : 0;
      matching +=
          i < candidate && likenesses.get(i).match() >= likenesses.get(candidate).match() ? 1 : 0;
    }
    boolean agrees = saliences[candidate] >= 0;
    set(LinkAtom.E_RANK, scale(candidate));
    set(LinkAtom.E_AGREEING_RANK, agrees ? scale(agreeing) : -1);
    set(LinkAtom.E_SALIENT_RANK, agrees ? scale(salient) : -1);
    set(LinkAtom.MATCH_RANK, Math.min(2, matching));
  }

  private void readEntity(Cluster entity, Occurrence mention) {
    Markable best = entity.best();
    set(LinkAtom.E_SORT, entity.sort);
    set(LinkAtom.E_TYPE, best.type());
    set(LinkAtom.E_FIELD, best.wording().entry().field());
    set(LinkAtom.E_TRAITS, best.wording().entry().traits());
    set(LinkAtom.E_PLURAL, best.wording().plural());
    set(LinkAtom.E_GENDER, entity.gender.name());
    set(LinkAtom.E_LENGTH, Math.min(3, best.wording().words().size()));
    set(LinkAtom.E_PRONOUNS, entity.pronounBits);
    set(LinkAtom.E_SIZE, scale(entity.size));
    set(LinkAtom.E_SALIENCE, scale((int) (3 * entity.salience(mention.sentence()))));
    set(LinkAtom.E_EARLY, entity.id <= 2);
    Occurrence subject = entity.subject;
    set(LinkAtom.E_SUBJECT, sentences(subject, mention));
    set(
        LinkAtom.E_SUBJECT_DEPTH,
        subject == null || mention.sentence() - subject.sentence() > 1
            ? -1
            : Math.min(3, subject.position().above().size()));
    set(LinkAtom.E_LOCAL, isLocal(subject, mention) || isLocal(entity.last, mention));
    set(LinkAtom.E_VERB, entity.verbs.contains(mention.position().verb()));
    set(LinkAtom.E_TRUST, (int) (3 * entity.trust));
    Pronoun own = mention.markable().pronoun();
    Occurrence same = entity.pronouns.get(own);
    Occurrence other =
        own.isDeictic() ? entity.pronouns.get(own == Pronoun.YOU ? Pronoun.I : Pronoun.YOU) : null;
    set(LinkAtom.SAME_SENTENCES, sentences(same, mention));
    set(LinkAtom.SAME_QUOTES, quotes(same, mention));
    set(LinkAtom.OTHER_SENTENCES, sentences(other, mention));
    set(LinkAtom.OTHER_QUOTES, quotes(other, mention));
  }

  private static boolean isLocal(@Nullable Occurrence earlier, Occurrence mention) {
    return earlier != null
        && earlier.sentence() == mention.sentence()
        && earlier.position().word() == mention.position().subject();
  }

  private void readLast(Occurrence last, Occurrence mention) {
    Position position = last.position();
    set(LinkAtom.L_SORT, last.sort());
    set(LinkAtom.L_FORM, form(last));
    set(LinkAtom.L_ROLE, position.role());
    set(LinkAtom.L_CLAUSE, position.clause());
    set(LinkAtom.L_PREPOSITION, position.preposition());
    set(LinkAtom.L_DEPTH, position.above().size());
    set(LinkAtom.L_RANK, scale(last.rank()));
    set(LinkAtom.L_SPEAKS, position.speaks());
    set(LinkAtom.L_VERB, position.verb());
    set(LinkAtom.L_AFTER, position.after());
    set(LinkAtom.SENTENCES, sentences(last, mention));
    set(LinkAtom.SAME_PARAGRAPH, last.sentence() >= paragraph);
    set(LinkAtom.MENTIONS, scale(mention.serial() - last.serial()));
    set(
        LinkAtom.SYNTAX,
        last.sentence() == mention.sentence() ? syntax(last.markable(), mention.markable()) : 0);
    set(LinkAtom.QUOTES, quotes(last, mention));
    set(LinkAtom.SAME_VERB, position.verb().equals(mention.position().verb()));
  }

  private void readClosest(Likeness likeness, Occurrence mention) {
    Occurrence closest = likeness.closest();
    Wording own = mention.wording();
    Wording other = closest.wording();
    set(LinkAtom.A_SORT, closest.sort());
    set(LinkAtom.A_KEY, other.key());
    set(LinkAtom.A_DETERMINER, other.determiner());
    set(LinkAtom.A_ROLE, closest.position().role());
    set(LinkAtom.A_ANIMACY, closest.position().animacy());
    set(LinkAtom.A_SENTENCES, sentences(closest, mention));
    set(LinkAtom.MATCH, likeness.match());
    set(LinkAtom.EXTRA_WORDS, (other.hasAll(own) ? 0 : 1) + (own.hasAll(other) ? 0 : 2));
    set(LinkAtom.SAME_NUMBER, own.plural() == other.plural());
    set(
        LinkAtom.OWNERS,
        mention.owner() == 0
            ? Math.min(1, closest.owner())
            : closest.owner() == 0 ? 2 : mention.owner() == closest.owner() ? 3 : 4);
    set(LinkAtom.KINSHIP, own.entry().kinship(other.entry()));
  }

  /** Returns how an earlier mention stands to one in the same sentence. */
  private static int syntax(Markable earlier, Markable mention) {
    Position other = earlier.position();
    Position own = mention.position();
    int after = earlier.first() > mention.first() ? 16 : 0;
    if (earlier.contains(mention) || mention.contains(earlier)) {
      return 1;
    } else if (own.above().contains(other.word()) && !other.role().equals(Position.PREDICATE)) {
      return after + (own.above().get(0) == other.word() ? 2 : 3);
    } else if (other.above().contains(own.word()) && !own.role().equals(Position.PREDICATE)) {
      return after + 4;
    } else if (own.governor() == other.governor()) {
      return after + (other.role().equals(Position.POSSESSOR) ? 5 : 6);
    }
    int steps = own.above().indexOf(other.governor());
    if (steps >= 0) {
      return after + 7 + Math.min(3, steps);
    }
    return after + (other.above().contains(own.governor()) ? 11 : 12);
  }

  private static boolean agrees(Markable mention, Cluster entity) {
    Markable best = entity.best();
    Pronoun pronoun = mention.pronoun();
    if (entity.pronouns.containsKey(pronoun)) {
      return true;
    } else if (pronoun == Pronoun.HE || pronoun == Pronoun.SHE) {
      Gender unlikely = pronoun == Pronoun.HE ? Gender.MOSTLY_FEMALE : Gender.MOSTLY_MALE;
      return best.isPerson()
          && (entity.gender != unlikely
              || (best.wording().words().size() == 1 && pronoun == Pronoun.SHE));
    }
    return best.wording().plural() == mention.wording().plural()
        && best.kind() != Mention.Kind.VALUE
        && (pronoun == Pronoun.THEY || best.isPerson() == mention.isPerson());
  }

  private static String form(Occurrence mention) {
    return mention.markable().isPronoun() ? mention.wording().key() : mention.sort();
  }

  private static int sentences(@Nullable Occurrence earlier, Occurrence mention) {
    return earlier == null ? -1 : scale(mention.sentence() - earlier.sentence());
  }

  private static int quotes(@Nullable Occurrence earlier, Occurrence mention) {
    if (earlier == null) {
      return -1;
    } else if (earlier.quotation() == 0 || mention.quotation() == 0) {
      return earlier.quotation() > 0 ? 1 : mention.quotation() > 0 ? 2 : 0;
    }
    return 3 + Math.max(0, Math.min(3, mention.quotation() - earlier.quotation()));
  }

  /** Keeps small counts apart, and larger ones by their powers of two. */
  private static int scale(int count) {
    return count <= 4
        ? Math.max(-1, count)
        : Math.min(10, 34 - Integer.numberOfLeadingZeros(count));
  }

  private void set(LinkAtom atom, int value) {
    atoms.set(atom, value);
  }

  private void set(LinkAtom atom, boolean value) {
    atoms.set(atom, value ? 1 : 0);
  }

  private void set(LinkAtom atom, String value) {
    atoms.set(atom, value.hashCode());
  }
}
