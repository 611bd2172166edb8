/** What replicates leave behind, in whole numbers that add up the same in any order. */
@NullMarked
package org.cordon.internal.tally;

import org.jspecify.annotations.NullMarked;
