/** Learns coreference. Not part of the API. */
@NullMarked
package org.cuteforce.train.internal.entity;

import org.jspecify.annotations.NullMarked;
