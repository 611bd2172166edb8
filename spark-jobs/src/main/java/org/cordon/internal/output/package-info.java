/** Result folders, and the files in them. */
@NullMarked
package org.cordon.internal.output;

import org.jspecify.annotations.NullMarked;
