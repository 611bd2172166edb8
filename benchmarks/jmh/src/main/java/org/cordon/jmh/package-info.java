/** Microbenchmarks. They read {@code conf/}, so they run from the root of a checkout. */
@NullMarked
package org.cordon.jmh;

import org.jspecify.annotations.NullMarked;
