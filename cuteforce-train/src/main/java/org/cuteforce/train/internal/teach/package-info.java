/** Plain text, and what a teacher makes of it. */
@NullMarked
package org.cuteforce.train.internal.teach;

import org.jspecify.annotations.NullMarked;
