package org.cordon.internal.table;

import java.io.Serializable;
import java.util.List;

/**
 * Which cells of a table to read.
 *
 * @param columns positions from 0
 * @param header whether the first row holds names
 */
public record Selection(List<Integer> columns, boolean header) implements Serializable {}
