/** The HTML page of a result, made from the files of its folder alone. */
@NullMarked
package org.cordon.internal.report;

import org.jspecify.annotations.NullMarked;
