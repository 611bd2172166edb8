package org.cordon;

/**
 * A measured mean with its 95% interval.
 *
 * @param low NaN where there is no interval
 * @param high NaN where there is no interval
 */
public record Figure(double mean, double low, double high) {}
