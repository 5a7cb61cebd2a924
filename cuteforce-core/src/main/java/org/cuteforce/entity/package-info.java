/** Who is who: the mentions of a document, and the entities that they stand for. */
@NullMarked
package org.cuteforce.entity;

import org.jspecify.annotations.NullMarked;
