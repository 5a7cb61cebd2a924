/** Reads the facts off a meaning. Not part of the API. */
@NullMarked
package org.cuteforce.facts.internal;

import org.jspecify.annotations.NullMarked;
