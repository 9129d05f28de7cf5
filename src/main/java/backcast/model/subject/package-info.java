/** What a subject is, and which there are. */
@NullMarked
package backcast.model.subject;

import org.jspecify.annotations.NullMarked;
