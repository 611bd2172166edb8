/** Networks of particular settings: households, nursing homes, pods and a lattice. */
@NullMarked
package org.cordon.internal.settings;

import org.jspecify.annotations.NullMarked;
