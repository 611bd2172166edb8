/**
 * Cordon's Java API, for use inside another Spark application. Start at {@link org.cordon.Cordon}.
 * Nothing under {@code org.cordon.internal} is part of it.
 */
@NullMarked
package org.cordon;

import org.jspecify.annotations.NullMarked;
