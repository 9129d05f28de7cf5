/** Clears the RPRS market of one operating day (Protocols 6.6.3.2.1), in plain Java. */
@NullMarked
package backcast.subjects.procurement;

import org.jspecify.annotations.NullMarked;
