/**
 * Saves the database in one file, and restores it. Start at {@link
 * org.fairlift.cli.backup.BackupCommand}; {@link org.fairlift.cli.backup.Manifest} says what the
 * file holds.
 */
package org.fairlift.cli.backup;
