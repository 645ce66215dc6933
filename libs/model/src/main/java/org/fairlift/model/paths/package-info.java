/**
 * The search for the quickest path by road or air, which plans and routes both rest on. Start at
 * {@link org.fairlift.model.paths.QuickestPaths}. Programs should use {@code Routes} instead.
 */
package org.fairlift.model.paths;
