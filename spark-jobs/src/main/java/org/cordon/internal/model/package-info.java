/** The disease and the day's step. Nothing here knows of Spark. */
@NullMarked
package org.cordon.internal.model;

import org.jspecify.annotations.NullMarked;
