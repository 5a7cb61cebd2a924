package org.cuteforce.entity.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.entity.Mention;
import org.jspecify.annotations.Nullable;

/** What is remembered of an entity, which does not grow with its mentions. Not thread-safe. */
final class Cluster {
  private static final int MAX_NOMINALS = 6;
  private static final int MAX_WORDS = 6;

  /** The share of its salience that an entity keeps after so many sentences. */
  private static final float[] FADED = new float[30];

  static {
    for (int age = 0; age < FADED.length; age++) {
      FADED[age] = age == 0 ? 1 : 0.8f * FADED[age - 1];
    }
  }

  /** Tells it from the others of its text. */
  final int id;

  /** Its number in the output, or 0 until its first sentence is through. */
  int number;

  Occurrence last;
  final Markable opening;

  /** Its latest mentions with different words that are no pronouns, the latest first. */
  final List<Occurrence> nominals = new ArrayList<>(2);

  /** Its latest mention by each pronoun. */
  final Map<Pronoun, Occurrence> pronouns = new EnumMap<>(Pronoun.class);

  final List<String> descriptions = new ArrayList<>(0);

  /** Its fullest name, or else its first description. */
  @Nullable Markable title;

  /** Its latest mention as a subject, and the latest verbs that it went with. */
  @Nullable Occurrence subject;

  final List<String> verbs = new ArrayList<>(1);

  /** A bit for each of its pronouns. */
  int pronounBits;

  /** That of its {@link #best} mention. */
  String sort;

  Gender gender = Gender.UNKNOWN;
  int size;

  /** How likely it is that the last mention stands for what the title does. */
  double trust = 1;

  private float salience;

  Cluster(int id, Occurrence first) {
    this.id = id;
    last = first;
    opening = first.markable();
    sort = first.sort();
  }

  /** Adds a mention, given the chance that it belongs here. Returns the confidence of its name. */
  double add(Occurrence next, double chance) {
    Markable mention = next.markable();
    // Doubt is handed down a chain, but fades, since later links also bear the earlier ones out.
    double confidence = chance * Math.sqrt(trust);
    boolean isTitle = false;
    if (mention.isPronoun()) {
      pronouns.put(mention.pronoun(), next);
      pronounBits |= mention.pronoun().bit();
    } else {
      nominals.removeIf(old -> old.wording().words().equals(mention.wording().words()));
      nominals.add(0, next);
      trim(nominals, MAX_NOMINALS);
      if (title == null
          || ((chance >= Mention.SURE || !title.isName()) && isFuller(mention, title))) {
        isTitle = true;
        title = mention;
        sort = next.sort();
      }
      confidence =
          title.wording().words().equals(mention.wording().words())
              ? 1
              : isShortFor(mention, title) ? chance : confidence;
    }
    for (String description : mention.wording().descriptions()) {
      note(description, descriptions);
    }
    Gender own = mention.wording().gender();
    if (!gender.isStated() && (own.isStated() || (isTitle && own != Gender.UNKNOWN))) {
      gender = own;
    }
    if (mention.twin() == Words.NONE) {
      salience = salience(next.sentence()) + (next.position().isSubject() ? 2 : 1);
      size++;
      last = next;
      // A new title is sure of itself, but what the earlier mentions have to do with it is not.
      trust = isTitle ? chance : confidence;
      subject = next.position().isSubject() ? next : subject;
      note(next.position().verb(), verbs);
    }
    // Outside quotation marks, nothing shows when one speaker gives way to another.
    return mention.pronoun().isDeictic() && next.quotation() == 0 ? confidence / 2 : confidence;
  }

  private static void note(String word, List<String> latest) {
    latest.remove(word);
    latest.add(0, word);
    trim(latest, MAX_WORDS);
  }

  private static boolean isShortFor(Markable name, Markable full) {
    return name.isName()
        && full.isName()
        && (full.wording().words().containsAll(name.wording().words())
            || name.wording().abbreviates(full.wording()));
  }

  private static boolean isFuller(Markable name, Markable old) {
    if (!name.isName()) {
      return name.wording().proper() && !old.wording().proper();
    }
    int more = name.wording().words().size() - old.wording().words().size();
    return !old.isName()
        || more > 0
        || (more == 0
            && name.wording().key().equals(old.wording().key())
            && name.end() - name.first() > old.end() - old.first());
  }

  private static void trim(List<?> list, int size) {
    if (list.size() > size) {
      list.remove(size);
    }
  }

  /** Returns its mentions so far, of which subjects count twice and old ones little. */
  float salience(int sentence) {
    return salience * FADED[Math.min(FADED.length - 1, sentence - last.sentence())];
  }

  /** Returns its latest mention that is no pronoun, or else its latest. */
  Occurrence anchor() {
    return nominals.isEmpty() ? last : nominals.get(0);
  }

  /** Returns the mention that names it, or else its first. */
  Markable best() {
    return title == null ? opening : title;
  }

  boolean isPerson(Gender guess) {
    return gender == guess && best().isPerson();
  }

  /** Returns whether a mention cannot belong here, whatever the model would say. */
  boolean excludes(Markable mention) {
    Gender other = mention.wording().gender();
    if (gender.isStated() && other.isStated() && gender != other) {
      return true;
    }
    Pronoun pronoun = mention.pronoun();
    Markable best = best();
    if (pronoun == Pronoun.NONE) {
      return mention.isName()
          && best.isName()
          && mention.isPerson()
          && best.isPerson()
          && areNamesakes(mention.wording().words(), best.wording().words());
    }
    if ((pronounBits & pronoun.excluded()) != 0) {
      return true;
    }
    boolean isOnePerson = pronoun.isPersonal() && pronoun != Pronoun.WE && pronoun != Pronoun.YOU;
    return isOnePerson
        ? best.kind() == Mention.Kind.VALUE || (best.wording().plural() && !best.isName())
        : pronoun == Pronoun.IT && gender.isStated();
  }

  /** Two full names that share only a first name or only a surname are two people. */
  private static boolean areNamesakes(List<String> one, List<String> other) {
    if (one.size() < 2 || other.size() < 2 || one.containsAll(other) || other.containsAll(one)) {
      return false;
    }
    String first = one.get(0);
    String second = other.get(0);
    boolean sameFirst =
        first.startsWith(second)
            || second.startsWith(first)
            || first.regionMatches(0, second, 0, 3);
    return !sameFirst || !one.get(one.size() - 1).equals(other.get(other.size() - 1));
  }
}
