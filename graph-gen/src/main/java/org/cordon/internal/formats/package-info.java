/** Graph file formats, read into a table of people and a table of contacts. */
@NullMarked
package org.cordon.internal.formats;

import org.jspecify.annotations.NullMarked;
