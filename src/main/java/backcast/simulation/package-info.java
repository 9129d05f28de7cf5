/**
 * Invented markets. A day is a pure function of the seed, the date and the public data. Floating
 * point only invents figures, which are then rounded; it keeps to {@link StrictMath}, so that every
 * machine invents the same ones.
 */
@NullMarked
package backcast.simulation;

import org.jspecify.annotations.NullMarked;
