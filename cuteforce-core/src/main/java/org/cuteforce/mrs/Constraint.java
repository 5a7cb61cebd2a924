package org.cuteforce.mrs;

/**
 * A relation between two handles, such as {@code h5 qeq h7}, or between two individuals, such as
 * {@code e2 topic x3}. Immutable.
 *
 * @param left the first variable; of handles, the higher
 * @param relation the name of the relation
 * @param right the second variable; of handles, the lower
 */
public record Constraint(Variable left, String relation, Variable right) {}
