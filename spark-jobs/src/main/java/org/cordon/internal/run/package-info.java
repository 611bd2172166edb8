/** Whole jobs, from a scenario to a folder. */
@NullMarked
package org.cordon.internal.run;

import org.jspecify.annotations.NullMarked;
