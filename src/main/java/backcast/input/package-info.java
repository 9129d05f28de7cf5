/** Finds the input tables and packs their rows by operating day. */
@NullMarked
package backcast.input;

import org.jspecify.annotations.NullMarked;
