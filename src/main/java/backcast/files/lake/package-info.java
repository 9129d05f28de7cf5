/** Parquet files and folders on any Hadoop file system. */
@NullMarked
package backcast.files.lake;

import org.jspecify.annotations.NullMarked;
