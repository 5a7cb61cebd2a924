/** The dependencies in an MRS, which formats, scorers and the CAS share. Not part of the API. */
@NullMarked
package org.cuteforce.mrs.internal;

import org.jspecify.annotations.NullMarked;
