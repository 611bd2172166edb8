/** What every layer needs: errors for users, keyed hashing and file access. */
@NullMarked
package org.cordon.internal.base;

import org.jspecify.annotations.NullMarked;
