/** Words as the models see them, their dictionary and their supertags. Not part of the API. */
@NullMarked
package org.cuteforce.lexicon.internal;

import org.jspecify.annotations.NullMarked;
