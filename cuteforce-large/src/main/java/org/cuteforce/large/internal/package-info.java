/** Fetches the large model's pretrained encoder, and runs it. */
@NullMarked
package org.cuteforce.large.internal;

import org.jspecify.annotations.NullMarked;
