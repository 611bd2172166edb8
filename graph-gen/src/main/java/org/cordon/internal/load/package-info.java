/** Turning tables of people and contacts, of any size and in any order, into a stored network. */
@NullMarked
package org.cordon.internal.load;

import org.jspecify.annotations.NullMarked;
