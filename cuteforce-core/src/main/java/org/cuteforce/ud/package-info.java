/** Lemmas, tags, features and dependencies in the conventions of Universal Dependencies. */
@NullMarked
package org.cuteforce.ud;

import org.jspecify.annotations.NullMarked;
