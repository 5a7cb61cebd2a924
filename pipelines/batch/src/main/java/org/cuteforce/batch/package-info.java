/**
 * Annotates a folder tree with UIMA's collection processing engine, so that a run can be killed and
 * resumed. It serves {@code cuteforce batch}, and is no part of the library's API.
 */
@NullMarked
package org.cuteforce.batch;

import org.jspecify.annotations.NullMarked;
