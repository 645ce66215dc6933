/**
 * Measures a running Fairlift under many reports, operations and watchers. Start at {@link
 * org.fairlift.benchmarks.load.StreamBenchmark}.
 */
package org.fairlift.benchmarks.load;
