/** Learns the functions of facts, and their confidence. Not part of the API. */
@NullMarked
package org.cuteforce.train.internal.role;

import org.jspecify.annotations.NullMarked;
