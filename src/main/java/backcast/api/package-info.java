/** The public Java API. Every other package may change between releases. */
@NullMarked
package backcast.api;

import org.jspecify.annotations.NullMarked;
