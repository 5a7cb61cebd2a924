/** The accurate model's network in DJL, for training. Not part of the API. */
@NullMarked
package org.cuteforce.torch.internal;

import org.jspecify.annotations.NullMarked;
