/**
 * The commands that run an operation from day to day: orders, waybills, dispatches, receipts, stock
 * and alerts. Start at {@link org.fairlift.cli.operation.OperationCommand}, then {@link
 * org.fairlift.cli.operation.IssueCommand}.
 */
package org.fairlift.cli.operation;
