/** The steps that explain a figure. */
@NullMarked
package backcast.model.steps;

import org.jspecify.annotations.NullMarked;
