/** Networks as Spark DataFrames. */
@NullMarked
package org.cordon.internal.frames;

import org.jspecify.annotations.NullMarked;
