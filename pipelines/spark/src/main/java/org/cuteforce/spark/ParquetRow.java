package org.cuteforce.spark;

import org.apache.parquet.example.data.Group;
import org.apache.spark.sql.Row;

/**
 * A row of the output. It never leaves the task that read it.
 *
 * @param own the columns of its file, as they are stored
 * @param added its partition's values, and the result
 */
record ParquetRow(Group own, Row added) {}
