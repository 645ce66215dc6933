// "A road is closed".
import { button, el, field, fill, note, soft } from "../board/dom.js";
import { bold, line } from "./cards.js";
import { post, reportCall } from "./reports.js";
import { form, goHome, openScreen } from "./screen.js";
import { amount, name, say, text } from "./words.js";

/** The server looks no farther than this for the road at a position. */
const WORST_ACCURACY_M = 250;

const PATIENCE_MS = 45_000;

const MOST_WITHOUT_SEARCH = 8;

/** @param {string} words */
const plain = (words) => words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** @param {CentreView} view */
export function chooseRoad(view) {
  const list = line("stack");
  const search = el("input", { type: "search", dir: "auto", oninput: drawList });
  function drawList() {
    const found = view.roads.filter((road) =>
      plain(`${road.name} ${road.from} ${road.to}`).includes(plain(search.value.trim())),
    );
    fill(list, ...found.map(roadButton), found.length === 0 && soft(text("road.none")));
  }
  drawList();
  openScreen(
    text("road.which"),
    isSecureContext && "geolocation" in navigator && button(text("road.here"), locate, "primary"),
    view.roads.length > MOST_WITHOUT_SEARCH && field(text("road.search"), search),
    list,
  );
}

/** @param {NearbyRoad} road */
const describe = (road) => [
  line("row", bold(name(road.name)), road.closed && bold(text("road.closed"))),
  line("", say("road.ends", road.from || text("road.junction"), road.to || text("road.junction"))),
  line(
    "row soft",
    road.kmAway > 0 && say("road.away", amount(road.kmAway)),
    road.km !== undefined && say("road.long", amount(Math.round(road.km * 10) / 10)),
  ),
];

/** @param {NearbyRoad} road */
function roadButton(road) {
  const onclick = () =>
    openScreen(
      text("road"),
      line("card", ...describe(road)),
      confirmation(["said.road", road.name], { road: road.id }),
    );
  return el(
    "button",
    { type: "button", className: "card", disabled: road.closed, onclick },
    ...describe(road),
  );
}

/** @param {FieldReport["says"]} says @param {{road?: string, lat?: number, lon?: number}} where */
const confirmation = (says, where) =>
  form(text("road.confirm"), [soft(text("road.effect"))], () => {
    post({
      says,
      closes: where.road,
      call: reportCall({ roadConditions: [{ ...where, availability: 0 }] }),
    });
    goHome();
  });

function locate() {
  const area = line("stack", note("", text("road.locating")));
  openScreen(text("road"), area);
  /** @param {GeolocationPosition} position */
  function offer({ coords }) {
    const metres = amount(Math.round(coords.accuracy));
    if (coords.accuracy > WORST_ACCURACY_M) return fail(say("road.vague", metres));
    const place = `${coords.latitude.toFixed(5)}, ${coords.longitude.toFixed(5)}`;
    return fill(
      area,
      line("card", say("road.position", place, metres)),
      confirmation(["said.position", place], { lat: coords.latitude, lon: coords.longitude }),
    );
  }
  /** @param {Child} why */
  const fail = (why) => fill(area, note("warn", why), button(text("again"), locate));
  navigator.geolocation.getCurrentPosition(offer, () => fail(text("road.no-position")), {
    enableHighAccuracy: true,
    timeout: PATIENCE_MS,
  });
}
