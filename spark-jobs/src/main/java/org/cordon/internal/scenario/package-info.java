/** Scenario files: their keys, and reading them. */
@NullMarked
package org.cordon.internal.scenario;

import org.jspecify.annotations.NullMarked;
