/** Contact networks from users' files and DataFrames. */
@NullMarked
package org.cordon.internal.files;

import org.jspecify.annotations.NullMarked;
