/** The stages of the pipeline, put together. Not part of the API. */
@NullMarked
package org.cuteforce.internal;

import org.jspecify.annotations.NullMarked;
