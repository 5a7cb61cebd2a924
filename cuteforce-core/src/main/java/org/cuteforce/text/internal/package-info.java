/** Spelling and markup, shared by the stages that read tokens. Not a promised interface. */
@NullMarked
package org.cuteforce.text.internal;

import org.jspecify.annotations.NullMarked;
