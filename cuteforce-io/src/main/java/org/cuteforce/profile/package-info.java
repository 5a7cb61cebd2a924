/** Reading [incr tsdb()] profiles, the form in which DELPH-IN treebanks are published. */
@NullMarked
package org.cuteforce.profile;

import org.jspecify.annotations.NullMarked;
