/**
 * The engine's settings as options of a command. Not for programs: it may change in any release.
 */
@NullMarked
package org.cuteforce.options;

import org.jspecify.annotations.NullMarked;
