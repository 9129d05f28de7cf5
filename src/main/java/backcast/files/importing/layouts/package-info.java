/** The layouts that publishers use, each reshaped into one input table. */
@NullMarked
package backcast.files.importing.layouts;

import org.jspecify.annotations.NullMarked;
