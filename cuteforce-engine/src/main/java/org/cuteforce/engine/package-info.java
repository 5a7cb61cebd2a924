/**
 * The one engine behind the command, the annotators and Spark. Start at {@link
 * org.cuteforce.engine.Engine}.
 */
@NullMarked
package org.cuteforce.engine;

import org.jspecify.annotations.NullMarked;
