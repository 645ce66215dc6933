/**
 * Tests that share one running {@code up}. Each uses operations of its own, under names that no
 * other test has. A new test of the whole system belongs here unless it must start or stop a
 * server.
 */
package org.fairlift.system.operation;
