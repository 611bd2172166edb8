/** Random zonal networks as a function of the seed. */
@NullMarked
package org.cordon.internal.zonal;

import org.jspecify.annotations.NullMarked;
