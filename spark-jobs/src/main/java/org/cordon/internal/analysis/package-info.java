/** From tallies to R_Z, intervals, warnings and a verdict. */
@NullMarked
package org.cordon.internal.analysis;

import org.jspecify.annotations.NullMarked;
