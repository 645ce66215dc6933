/** Tests that start a process of their own: with other settings, after a crash, or apart. */
package org.fairlift.system.startup;
