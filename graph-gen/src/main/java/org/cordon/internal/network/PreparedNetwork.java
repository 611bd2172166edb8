package org.cordon.internal.network;

import java.util.List;

/**
 * A network that is ready to simulate on.
 *
 * @param storedBytes memory for all its stored contacts; 0 where they are computed
 * @param notes what the reader assumed or set aside, for the user
 */
public record PreparedNetwork(
    NetworkHandle handle, Census census, long storedBytes, List<String> notes) {}
