/** Results as the tools of DELPH-IN expect them of a parser. */
@NullMarked
package org.cuteforce.delphin;

import org.jspecify.annotations.NullMarked;
