/** Out-of-merit energy. */
@NullMarked
package backcast.subjects.oome;

import org.jspecify.annotations.NullMarked;
