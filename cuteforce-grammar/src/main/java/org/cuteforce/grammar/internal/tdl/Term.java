package org.cuteforce.grammar.internal.tdl;

/**
 * One step of a description. A description is flat: {@code [ A.B t ]} is ENTER A, ENTER B, TYPE t,
 * LEAVE, LEAVE, and lists are spelled out.
 *
 * @param kind what the step does
 * @param name the type or tag in lower case, the feature in upper case, or the string
 * @param offset where it stands in its source
 */
public record Term(Kind kind, String name, int offset) {
  /** What a step says about the current node. */
  public enum Kind {
    /** It has this type. */
    TYPE,
    /** It has the list type that the setting of this name gives. */
    LIST_TYPE,
    /** It is this string. */
    STRING,
    /** It is a string that matches this regular expression. */
    PATTERN,
    /** It is the node with this tag. */
    TAG,
    /** The value of this feature becomes the current node. */
    ENTER,
    /** The node before the matching ENTER becomes the current node again. */
    LEAVE
  }
}
