/** What a contact network is, however it was made. */
@NullMarked
package org.cordon.internal.network;

import org.jspecify.annotations.NullMarked;
