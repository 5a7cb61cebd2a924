package org.cuteforce.ud.internal;

import java.util.regex.Pattern;

/** Gives verbs the features that the tree calls for, where their own form leaves those open. */
final class Agreement {
  private static final String COMMAND = "Mood=Imp|VerbForm=Fin";
  private static final Pattern NUMBER_AND_PERSON = Pattern.compile("Number=\\w+\\|Person=\\d");

  private Agreement() {}

  static void enforce(Draft draft) {
    for (int token = 0; token < draft.size(); token++) {
      String tag = draft.xpos[token];
      if (tag.equals("VB") && continuesCommand(draft, token)) {
        draft.features[token] = COMMAND;
      } else if ((tag.equals("VBD") || tag.equals("VBP")) && !showsNumber(draft.lower(token))) {
        String agreed = ofSubject(draft, subject(draft, token));
        if (!agreed.isEmpty()) {
          draft.features[token] =
              NUMBER_AND_PERSON.matcher(draft.features[token]).replaceFirst(agreed);
        }
      }
    }
  }

  private static boolean showsNumber(String form) {
    return form.equals("was") || form.equals("am") || form.equals("'m");
  }

  private static boolean continuesCommand(Draft draft, int verb) {
    return draft.relations[verb].equals("conj")
        && draft.features[draft.heads[verb]].equals(COMMAND)
        && draft.child(verb, "nsubj") < 0
        && draft.child(verb, "aux") < 0
        && draft.child(verb, "mark") < 0;
  }

  /** Returns the subject of a verb's clause, which a later conjunct may share, or else -1. */
  private static int subject(Draft draft, int verb) {
    String relation = draft.relations[verb];
    int predicate = relation.startsWith("aux") || relation.equals("cop") ? draft.heads[verb] : verb;
    int subject = draft.child(predicate, "nsubj");
    if (subject < 0 && draft.relations[predicate].equals("conj")) {
      subject = draft.child(draft.heads[predicate], "nsubj");
    }
    return subject >= 0 && draft.relations[subject].endsWith(":outer") ? -1 : subject;
  }

  /** Returns the number and the person of a subject, or nothing if it does not show them. */
  private static String ofSubject(Draft draft, int subject) {
    if (subject < 0) {
      return "";
    }
    int last = -1;
    char person = person(draft, subject);
    for (int token = subject; token < Math.min(draft.size(), subject + ArcScorer.REACH); token++) {
      if (draft.heads[token] == subject && draft.relations[token].equals("conj")) {
        last = token;
        person = (char) Math.min(person, person(draft, token));
      }
    }
    if (last >= 0) {
      return draft.lower(draft.child(last, "cc")).matches("and|&")
          ? "Number=Plur|Person=" + person
          : "";
    }
    boolean isPersonal = draft.xpos[subject].equals("PRP");
    String features = draft.features[subject];
    return isPersonal && features.contains("Number=")
        ? "Number=" + (features.contains("Number=Plur") ? "Plur" : "Sing") + "|Person=" + person
        : "";
  }

  private static char person(Draft draft, int token) {
    int place = draft.features[token].indexOf("Person=");
    return place < 0 ? '3' : draft.features[token].charAt(place + "Person=".length());
  }
}
