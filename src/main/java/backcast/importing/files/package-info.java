/** Archives, workbooks and Parquet files, opened as rows of cells. */
@NullMarked
package backcast.importing.files;

import org.jspecify.annotations.NullMarked;
