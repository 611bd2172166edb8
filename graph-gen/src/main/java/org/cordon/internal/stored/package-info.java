/** Networks stored in checksummed blocks, which a run reads as its outbreak reaches them. */
@NullMarked
package org.cordon.internal.stored;

import org.jspecify.annotations.NullMarked;
