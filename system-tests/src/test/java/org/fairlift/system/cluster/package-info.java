/**
 * Two replicas of each service under kills and pauses. Start at {@link
 * org.fairlift.system.cluster.FaultRun}.
 */
package org.fairlift.system.cluster;
