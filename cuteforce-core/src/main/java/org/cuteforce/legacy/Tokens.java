package org.cuteforce.legacy;

import static org.cuteforce.legacy.Clues.at;

import java.util.Arrays;
import org.cuteforce.model.internal.Atoms;

/**
 * A sentence while it is tagged, parsed and labelled. It describes its tokens to the classifiers.
 * Not thread-safe.
 */
final class Tokens {
  public final Clues clues;

  /** By token: the hash of its pair of tags, and of the universal one alone. */
  final int[] pairs;

  final int[] universal;
  private final int[] heads;
  private final int[] relations;
  private final int[] markers;
  private final int[] auxiliaries;
  private final int[] dependents;
  private final int[] nearer;
  private final int[] farther;
  private final int[] previous;
  private final int[] subjects;
  private final String[] tags;

  public Tokens(Clues clues) {
    this.clues = clues;
    int size = clues.size;
    pairs = new int[size];
    universal = new int[size];
    heads = new int[size];
    relations = new int[size];
    markers = new int[size];
    auxiliaries = new int[size];
    dependents = new int[size];
    nearer = new int[size];
    farther = new int[size];
    previous = new int[size];
    subjects = new int[size];
    tags = new String[size];
  }

  /** Gives a token its tags, as in {@code VERB VBD}. */
  public void setPair(int token, String pair) {
    tags[token] = pair;
    pairs[token] = pair.hashCode();
    universal[token] =
        31 * (31 * pair.charAt(0) + pair.charAt(1)) + pair.charAt(Math.min(2, pair.length() - 1));
  }

  /** Gives all tokens their heads, once they have their tags. */
  public void setHeads(int[] tree) {
    System.arraycopy(tree, 0, heads, 0, heads.length);
    int[] last = new int[heads.length];
    Arrays.fill(last, -1);
    for (int token = 0; token < heads.length; token++) {
      int head = heads[token];
      if (head >= 0 && !tags[token].startsWith("PUNCT")) {
        noteDependent(token, head);
        int sister = last[head];
        if (sister >= 0 && (sister < head) == (token < head)) {
          (token < head ? farther : nearer)[token] = universal[sister];
          (token < head ? nearer : farther)[sister] = universal[token];
        }
        last[head] = token;
      }
    }
  }

  private void noteDependent(int token, int head) {
    String tag = tags[token];
    dependents[head] |=
        1 << (Math.floorMod((universal[token] * 0x9E3779B1) >> 8, 16) + (token < head ? 0 : 16));
    if (tag.startsWith("AUX")) {
      auxiliaries[head] = clues.words[token];
    } else if (markers[head] == 0
        && (tag.startsWith("ADP")
            || tag.startsWith("CONJ", 1)
            || tag.endsWith(" TO")
            || tag.endsWith(" POS"))
        && (token < head || tag.endsWith(" POS"))) {
      markers[head] = clues.words[token];
    }
  }

  /** Gives a token its relation. The tokens must come in order. */
  public void setRelation(int token, String relation) {
    relations[token] = relation.hashCode();
    int head = heads[token];
    if (head >= 0 && !relation.equals("punct")) {
      previous[head] = relations[token];
    }
    if (head >= 0 && relation.contains("subj")) {
      subjects[head] =
          tags[token].startsWith("PRON")
              ? clues.words[token]
              : pairs[token] + (hasConjunct(token) ? 1 : 0);
    }
  }

  private boolean hasConjunct(int token) {
    for (int other = token + 2; other < Math.min(heads.length, token + 6); other++) {
      if (heads[other] == token && markers[other] == "and".hashCode()) {
        return true;
      }
    }
    return false;
  }

  /** Describes a token by what is known before the parser. */
  public void describeWord(int token, Atoms<TokenAtom> atoms) {
    describeCore(token, atoms);
    describeSpelling(token, atoms);
    Clues c = clues;
    int guide = c.guide.heads[token];
    atoms.set(TokenAtom.TRUST, c.trust);
    atoms.set(TokenAtom.PREFIX3, c.prefix(token));
    atoms.set(TokenAtom.CASED, c.forms[token].hashCode());
    atoms.set(TokenAtom.L1_CLASSES, at(c.classes, token - 1));
    atoms.set(TokenAtom.R1_CLASSES, at(c.classes, token + 1));
    atoms.set(TokenAtom.L1_SUFFIX3, token == 0 ? 0 : c.suffix(token - 1, 3));
    atoms.set(TokenAtom.R1_SUFFIX3, token + 1 == c.size ? 0 : c.suffix(token + 1, 3));
    atoms.set(TokenAtom.L1_LINK, at(c.guide.labels, token - 1));
    atoms.set(TokenAtom.R1_LINK, at(c.guide.labels, token + 1));
    atoms.set(TokenAtom.PREFIX, c.lower[token].isEmpty() ? 0 : c.lower[token].charAt(0));
    atoms.set(TokenAtom.TAG, c.tags[token]);
    atoms.set(TokenAtom.FRAME, c.frames[token]);
    atoms.set(TokenAtom.G_WORD, at(c.words, guide));
    atoms.set(TokenAtom.G_TAG, at(c.tags, guide));
    atoms.set(TokenAtom.G_SIDE, guide < 0 ? 0 : Integer.signum(guide - token));
    atoms.set(TokenAtom.L2_WORD, at(c.words, token - 2));
    atoms.set(TokenAtom.R2_WORD, at(c.words, token + 2));
    atoms.set(TokenAtom.L1_TAG, at(c.tags, token - 1));
    atoms.set(TokenAtom.R1_TAG, at(c.tags, token + 1));
    atoms.set(TokenAtom.R2_TAG, at(c.tags, token + 2));
    atoms.set(TokenAtom.L1_SHAPE, at(c.shapes, token - 1));
    atoms.set(TokenAtom.R1_SHAPE, at(c.shapes, token + 1));
    atoms.set(TokenAtom.L1_TYPE, at(c.types, token - 1));
    atoms.set(TokenAtom.R1_TYPE, at(c.types, token + 1));
    atoms.set(TokenAtom.L2_PAIR, at(pairs, token - 2));
  }

  private void describeSpelling(int token, Atoms<TokenAtom> atoms) {
    Clues c = clues;
    atoms.set(TokenAtom.STYLE, c.style);
    atoms.set(TokenAtom.CLASSES, c.classes[token]);
    atoms.set(TokenAtom.SUFFIX1, c.suffix(token, 1));
    atoms.set(TokenAtom.SUFFIX2, c.suffix(token, 2));
    atoms.set(TokenAtom.SUFFIX4, c.suffix(token, 4));
    atoms.set(TokenAtom.LENGTH, Math.min(7, c.lower[token].length()));
  }

  private void describeCore(int token, Atoms<TokenAtom> atoms) {
    Clues c = clues;
    atoms.set(TokenAtom.WORD, c.words[token]);
    atoms.set(TokenAtom.SHAPE, c.shapes[token]);
    atoms.set(TokenAtom.SUFFIX3, c.suffix(token, 3));
    atoms.set(TokenAtom.TYPE, c.types[token]);
    atoms.set(TokenAtom.INFLECTION, c.inflections[token]);
    atoms.set(TokenAtom.UNARY, c.guide.unaryRules[token]);
    atoms.set(TokenAtom.ROLE, c.roles[token]);
    atoms.set(TokenAtom.LINK, c.guide.labels[token]);
    atoms.set(TokenAtom.L1_WORD, at(c.words, token - 1));
    atoms.set(TokenAtom.R1_WORD, at(c.words, token + 1));
    atoms.set(TokenAtom.L1_PAIR, at(pairs, token - 1));
  }

  /** Describes a token in its tree. */
  public void describe(int token, Atoms<TokenAtom> atoms) {
    describeCore(token, atoms);
    Clues c = clues;
    int head = heads[token];
    int above = at(heads, head);
    atoms.set(TokenAtom.PAIR, pairs[token]);
    atoms.set(TokenAtom.R1_PAIR, at(pairs, token + 1));
    atoms.set(TokenAtom.H_WORD, at(c.words, head));
    atoms.set(TokenAtom.H_PAIR, at(pairs, head));
    atoms.set(TokenAtom.H_TYPE, at(c.types, head));
    atoms.set(TokenAtom.H_INFLECTION, at(c.inflections, head));
    atoms.set(TokenAtom.H_LINK, at(c.guide.labels, head));
    atoms.set(TokenAtom.H_MARKER, at(markers, head));
    atoms.set(TokenAtom.H_AUXILIARY, at(auxiliaries, head));
    atoms.set(TokenAtom.H_SIDE, above < 0 ? 0 : Integer.signum(above - head));
    atoms.set(TokenAtom.HH_PAIR, at(pairs, above));
    atoms.set(TokenAtom.SIDE, Integer.signum(head - token));
    atoms.set(TokenAtom.DISTANCE, Math.max(-5, Math.min(5, head - token)));
    atoms.set(
        TokenAtom.AGREES,
        c.guide.heads[token] == head ? 1 : at(c.guide.heads, head) == token ? 2 : 0);
    atoms.set(TokenAtom.MARKER, markers[token]);
    atoms.set(TokenAtom.AUXILIARY, auxiliaries[token]);
    atoms.set(TokenAtom.DEPENDENTS, dependents[token]);
    atoms.set(TokenAtom.NEARER, nearer[token]);
    atoms.set(TokenAtom.FARTHER, farther[token]);
    atoms.set(TokenAtom.RELATION, relations[token]);
    atoms.set(TokenAtom.H_RELATION, at(relations, head));
    atoms.set(TokenAtom.PREVIOUS, at(previous, head));
    atoms.set(TokenAtom.SUBJECT, subject(token));
  }

  /**
   * An auxiliary has the subject of its head, a conjunct that of the first, and a relative clause
   * its noun.
   */
  private int subject(int token) {
    int at = token;
    for (int steps = 0; steps < 2 && subjects[at] == 0 && heads[at] >= 0; steps++) {
      at = heads[at];
    }
    boolean isRelative =
        relations[at] == "acl:relcl".hashCode()
            && (subjects[at] == "that".hashCode()
                || subjects[at] == "who".hashCode()
                || subjects[at] == "which".hashCode());
    return isRelative ? at(pairs, heads[at]) : subjects[at];
  }
}
