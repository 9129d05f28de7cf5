/** Cells as people and spreadsheets write them, read into checked rows. No Spark. */
@NullMarked
package backcast.files.text;

import org.jspecify.annotations.NullMarked;
