/** The command line. */
@NullMarked
package org.cordon.internal.cli;

import org.jspecify.annotations.NullMarked;
