/** Arguments, terminal output and exit status. */
@NullMarked
package backcast.cli;

import org.jspecify.annotations.NullMarked;
