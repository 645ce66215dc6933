// A commodity's unit, as it reads after the number 1.

const WITH_S = `bag bale barrel basket bed blanket bottle bucket bundle can carton case container
  course crate cylinder day dose drum gallon gram item jar jerrican jerrycan kilo kilogram kit liter
  litre load mat meal meter metre net pack package packet pair pallet parcel person piece portion
  pound ration roll sachet sack set sheet tablet tank tarp tarpaulin tent tin ton tonne tube unit vial`;
const WITH_ES = "batch box glass mattress pouch";

const either = (/** @type {string} */ words) => words.split(/\s+/).join("|");

/** A unit is the user's text in any language, so only these plurals are known to be plurals. */
const PLURAL = new RegExp(`(?<=^|\\s)(?:(${either(WITH_S)})s|(${either(WITH_ES)})es)$`, "i");

/** "family kits" gives "family kit", and "boxes of 12 bottles" gives "box of 12 bottles". @param {string} unit */
export function singular(unit) {
  const [noun] = unit.split(/ (?:of |per |for |with |\()/i);
  return noun.replace(PLURAL, "$1$2") + unit.slice(noun.length);
}
