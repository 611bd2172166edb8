/** The one reader of users' tables. */
@NullMarked
package org.cordon.internal.table;

import org.jspecify.annotations.NullMarked;
