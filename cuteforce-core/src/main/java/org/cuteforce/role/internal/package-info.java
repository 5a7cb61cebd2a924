/** Gives each fact its function and its confidence. Not part of the API. */
@NullMarked
package org.cuteforce.role.internal;

import org.jspecify.annotations.NullMarked;
