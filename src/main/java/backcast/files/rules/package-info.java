/** Reading and writing rule files. */
@NullMarked
package backcast.files.rules;

import org.jspecify.annotations.NullMarked;
