/** Questions that take many runs, or none: sweeps, comparisons and the papers' figures. */
@NullMarked
package org.cordon.internal.study;

import org.jspecify.annotations.NullMarked;
