/** Names. */
@NullMarked
package org.cuteforce.name;

import org.jspecify.annotations.NullMarked;
