/**
 * The calls that run an operation: waybills, dispatches, receipts, balances, alerts and history.
 * Start at {@link OperationGrpc}, which leads to each, or at {@link WaybillIssuer}, where a waybill
 * gets its number from {@link WaybillNumbers}.
 */
package org.fairlift.services.plan.operations;
