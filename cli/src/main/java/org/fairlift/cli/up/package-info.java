/**
 * Runs the four services in one process, with their own Kafka and PostgreSQL. Start at {@link
 * org.fairlift.cli.up.UpCommand}; {@link org.fairlift.cli.up.AllInOne} starts and stops the parts.
 */
package org.fairlift.cli.up;
