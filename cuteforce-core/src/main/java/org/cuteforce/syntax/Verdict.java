package org.cuteforce.syntax;

/**
 * A contexted score that is not zero, with the preference test that gave it. Immutable.
 *
 * @param block {@code Coordinate}, {@code Subcat}, {@code FN1}, {@code TAG1}, {@code FN2} or {@code
 *     TAG2}
 * @param test the test's name in the grammar
 * @param score -1 or +1
 */
public record Verdict(String block, String test, int score) {}
