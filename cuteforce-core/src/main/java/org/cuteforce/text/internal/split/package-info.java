/** Where sentences end: by layout, by rule, or by the learned model. */
@NullMarked
package org.cuteforce.text.internal.split;

import org.jspecify.annotations.NullMarked;
