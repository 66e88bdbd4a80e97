/** Benchmarks, each of which checks its answer before it is timed. */
@NullMarked
package org.soilpoint.jmh;

import org.jspecify.annotations.NullMarked;
