package org.cuteforce.syntax;

/**
 * How one token attaches. Immutable.
 *
 * @param head the index of the token that it depends on, or {@link #ROOT}
 * @param label the rule that joins the two, or {@code root}, {@code mwe} or {@code fragments}
 * @param lexicalType the type of the token's lexical item; empty if it is not known
 */
public record Dependency(int head, String label, String lexicalType) {
  /** The head of the one token that depends on no other. */
  public static final int ROOT = -1;
}
