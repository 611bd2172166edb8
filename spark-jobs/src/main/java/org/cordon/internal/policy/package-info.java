/** What is done about an outbreak: one class for each policy. */
@NullMarked
package org.cordon.internal.policy;

import org.jspecify.annotations.NullMarked;
