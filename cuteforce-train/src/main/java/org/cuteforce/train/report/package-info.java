/** The figures and tables that {@code cuteforce eval} prints. */
@NullMarked
package org.cuteforce.train.report;

import org.jspecify.annotations.NullMarked;
