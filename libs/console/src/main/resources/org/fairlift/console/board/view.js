// What the filters leave of a plan.

/** Of the chosen commodity, or of all; -1 where there is no need. @param {Outcome} outcome @param {View} view */
export const shareOf = (outcome, view) =>
  view.commodity < 0 ? outcome.overall : outcome.met[view.commodity];

/** @param {View} view */
export const movementsOf = ({ after, scenario, commodity, centre }) =>
  after.movements.filter(
    (trip) =>
      trip.scenario === scenario &&
      (commodity < 0 || trip.cargo[commodity] > 0) &&
      (centre < 0 || trip.from === centre || trip.to === centre),
  );
