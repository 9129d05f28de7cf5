/** Finds the input tables and packs their rows by operating day. */
@NullMarked
package backcast.engine.scan;

import org.jspecify.annotations.NullMarked;
