/** Scores derivations, Penn-style trees and MRSs against gold ones. */
@NullMarked
package org.cuteforce.train.score;

import org.jspecify.annotations.NullMarked;
