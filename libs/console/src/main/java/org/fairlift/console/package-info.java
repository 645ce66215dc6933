/**
 * The Java side of the web console, whose scripts are among the resources of this module. Start at
 * {@link org.fairlift.console.Overviews} for what it shows, and {@link
 * org.fairlift.console.ConsoleFiles} for its files.
 */
package org.fairlift.console;
