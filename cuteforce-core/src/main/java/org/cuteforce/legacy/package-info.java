/** What serves only to open users' stored models of an older form. Not part of the API. */
@NullMarked
package org.cuteforce.legacy;

import org.jspecify.annotations.NullMarked;
