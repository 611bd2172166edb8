package org.cordon.internal.network;

import java.io.Serializable;

/**
 * A named run of zones.
 *
 * @param id as the table of flows has it
 * @param name another name for it, or empty
 */
public record Region(String id, String name, long people, int firstZone, int zones)
    implements Serializable {}
