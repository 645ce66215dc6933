/** Holds the promises to what earlier releases offered and stored, and tries the archive. */
package org.fairlift.system.release;
