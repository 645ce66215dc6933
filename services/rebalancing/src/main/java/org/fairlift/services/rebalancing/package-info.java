/**
 * The rebalancing service, which settles the fairness levels of a solve and asks transport to draft
 * each. Start at {@link LadderWorker}.
 */
package org.fairlift.services.rebalancing;
