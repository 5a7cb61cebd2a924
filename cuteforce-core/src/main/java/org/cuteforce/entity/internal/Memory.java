package org.cuteforce.entity.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.entity.Mention;

/**
 * The entities of a text that a later mention can still take up: the latest ones, and a few for
 * each of the latest words. So neither memory nor the work on a mention grows. Not thread-safe.
 */
final class Memory {
  private static final int MAX_RECENT = 48;
  private static final int MAX_KEYS = 4000;
  private static final int FOR_EACH_KEY = 4;
  private static final int MAX_WORDS = 6;

  /** How many of the latest entities are tried for a pronoun, a description and a name. */
  private static final int FOR_PRONOUN = 14;

  private static final int FOR_DESCRIPTION = 10;
  private static final int FOR_NAME = 4;

  /** The latest first, here and under each key. */
  private final List<Cluster> recent = new ArrayList<>();

  private final Map<String, List<Cluster>> byKey = new LinkedHashMap<>(16, 0.75f, true);

  /** Notes that an entity has just been mentioned. */
  void add(Cluster entity, Markable mention) {
    moveUp(recent, entity, MAX_RECENT);
    List<String> keys = words(mention);
    keys.addAll(mention.wording().descriptions());
    keys.add(mention.isPronoun() ? mention.pronoun().name() : "");
    keys.add(entity.best().isName() ? typeKey(entity.best().type()) : "");
    for (String key : keys) {
      if (!key.isEmpty()) {
        moveUp(byKey.computeIfAbsent(key, unused -> new ArrayList<>(2)), entity, FOR_EACH_KEY);
      }
    }
    while (byKey.size() > MAX_KEYS) {
      byKey.remove(byKey.keySet().iterator().next());
    }
  }

  private static void moveUp(List<Cluster> list, Cluster entity, int size) {
    if (!list.remove(entity) && list.size() == size) {
      list.remove(size - 1);
    }
    list.add(0, entity);
  }

  /** Returns the entities that a mention may stand for, the latest first. */
  List<Cluster> candidates(Markable mention) {
    List<Cluster> found = new ArrayList<>();
    Wording wording = mention.wording();
    int room =
        mention.isPronoun()
            ? FOR_PRONOUN
            : wording.proper() ? FOR_NAME : wording.isDefinite() ? FOR_DESCRIPTION : 0;
    for (int i = 0; i < recent.size() && found.size() < room; i++) {
      if (isWorthTrying(recent.get(i), mention)) {
        if (mention.isPronoun() || isAkin(recent.get(i).best(), mention)) {
          offer(recent.get(i), mention, found);
        } else {
          room--;
        }
      }
    }
    List<String> keys = words(mention);
    keys.addAll(wording.descriptions());
    Pronoun pronoun = mention.pronoun();
    keys.add(mention.isPronoun() ? pronoun.name() : "");
    keys.add(
        pronoun == Pronoun.I ? Pronoun.YOU.name() : pronoun == Pronoun.YOU ? Pronoun.I.name() : "");
    if (mention.isPronoun() || wording.isDefinite()) {
      boolean isGroup = (wording.entry().traits() & Lexicon.Entry.GROUP) != 0;
      keys.add(mention.type().equals("other") ? "" : typeKey(mention.type()));
      keys.add(
          isGroup || pronoun == Pronoun.IT || pronoun == Pronoun.WE ? typeKey("organization") : "");
    }
    for (String key : keys) {
      for (Cluster entity : byKey.getOrDefault(key, List.of())) {
        offer(entity, mention, found);
      }
    }
    found.sort((one, other) -> other.last.serial() - one.last.serial());
    return found;
  }

  private static void offer(Cluster entity, Markable mention, List<Cluster> found) {
    if (!found.contains(entity) && !entity.excludes(mention)) {
      found.add(entity);
    }
  }

  /** Leaves out what is so seldom right that it would only crowd the others out. */
  private static boolean isWorthTrying(Cluster entity, Markable mention) {
    Markable best = entity.best();
    boolean isGroup =
        best.type().equals("organization")
            || (best.wording().entry().traits() & Lexicon.Entry.GROUP) != 0;
    boolean mayBePerson =
        best.isPerson()
            || best.wording().proper()
            || (best.wording().entry().traits() & Lexicon.Entry.PERSON) != 0;
    if (best.kind() == Mention.Kind.VALUE && !mention.isPronoun()) {
      return mention.wording().entry().field() == best.wording().entry().field();
    } else if (mention.isName()) {
      return !best.isName() && mention.isPerson() == best.isPerson();
    } else if (mention.pronoun().isPersonal()) {
      return mayBePerson || (mention.pronoun().isDeictic() && isGroup);
    } else if (mention.wording().plural()) {
      return best.wording().plural() || isGroup || (mention.isPronoun() && mayBePerson);
    }
    return !best.wording().plural()
        || best.isName()
        || (!mention.isPronoun() && mention.type().equals("organization"));
  }

  /** A description that shares no word with an entity needs another reason to be tried. */
  private static boolean isAkin(Markable best, Markable mention) {
    Wording wording = mention.wording();

    if (best.type().equals("other")
        ? best.isName() && !mention.isPerson()
        : best.type().equals(mention.type())) {
      return true;
    }
    boolean points = wording.isDefinite() && wording.determiner().length() > "the".length();
    return points || wording.entry().kinship(best.wording().entry()) > 0;
  }

  private static List<String> words(Markable mention) {
    Wording wording = mention.wording();
    List<String> keys = new ArrayList<>();
    if (!mention.isPronoun()) {
      keys.add(wording.key());
      keys.add(wording.initials());
      if (wording.proper()) {
        keys.addAll(wording.words().subList(0, Math.min(MAX_WORDS, wording.words().size())));
      }
      if (wording.words().size() > 1) {
        keys.add(String.join(" ", wording.words()));
      }
    }
    return keys;
  }

  private static String typeKey(String type) {
    return "TYPE ".concat(type);
  }
}
