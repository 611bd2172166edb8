/** The social-distance indicator of Pascadi (2020), from case counts or from a run. */
@NullMarked
package org.cordon.internal.indicator;

import org.jspecify.annotations.NullMarked;
