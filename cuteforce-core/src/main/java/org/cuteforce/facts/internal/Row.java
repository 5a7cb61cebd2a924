package org.cuteforce.facts.internal;

import org.cuteforce.facts.Fact;

/**
 * A fact with the nodes of the {@link Graph} that it comes from.
 *
 * @param predicate the node of the event
 * @param link the preposition or conjunction that names the role, or else the predicate
 * @param argument the node of the argument
 * @param understood whether the semantics lacks the argument, and a rule supplied it
 */
record Row(int predicate, int link, int argument, boolean understood, Fact fact) {}
