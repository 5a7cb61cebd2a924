/**
 * The transition parser: configurations, oracles, constraints and searches. Not part of the API.
 */
@NullMarked
package org.cuteforce.parse.internal;

import org.jspecify.annotations.NullMarked;
