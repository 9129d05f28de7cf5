/** Archives, workbooks and Parquet files, opened as rows of cells. */
@NullMarked
package backcast.files.importing.unpack;

import org.jspecify.annotations.NullMarked;
