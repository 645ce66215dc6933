/** Prints the results of benchmarks. See {@link org.fairlift.benchmarks.table.MarkdownTable}. */
package org.fairlift.benchmarks.table;
