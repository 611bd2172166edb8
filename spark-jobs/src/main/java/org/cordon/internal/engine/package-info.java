/** The ways to drive the model on Spark. */
@NullMarked
package org.cordon.internal.engine;

import org.jspecify.annotations.NullMarked;
