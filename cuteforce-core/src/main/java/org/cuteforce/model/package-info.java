/** What users see of model files: the error for one that cannot be used. */
@NullMarked
package org.cuteforce.model;

import org.jspecify.annotations.NullMarked;
