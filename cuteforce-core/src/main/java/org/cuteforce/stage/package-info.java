/**
 * Layers, the stages that give them, and the pipeline that runs just the stages that are needed.
 */
@NullMarked
package org.cuteforce.stage;

import org.jspecify.annotations.NullMarked;
