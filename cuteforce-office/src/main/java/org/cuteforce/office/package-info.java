/** Takes the text out of PDF and office files, through Apache Tika. */
@NullMarked
package org.cuteforce.office;

import org.jspecify.annotations.NullMarked;
