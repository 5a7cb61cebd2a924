/** Who did what to whom, for those who do not know MRS. */
@NullMarked
package org.cuteforce.facts;

import org.jspecify.annotations.NullMarked;
