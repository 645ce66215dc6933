// Tells the sender what the server answered, at the foot of the screen. An answer with notices is
// kept in this browser until it is dismissed, for it may come while nobody looks.
import { button, el, fill, note, part, shortList } from "../board/dom.js";

const KEY = "fairlift.answers";
const BRIEF_MS = 5000;

/** @typedef {{text: string, notices: string[]}} Answer */

/** @returns {Answer[]} */
const kept = () => JSON.parse(localStorage.getItem(KEY) ?? "[]");

/** The last answer that had no notices. */
let brief = "";
let timer = 0;

/** @param {string} text what was done @param {Notice[]} notices */
export function tell(text, notices = []) {
  brief = notices.length > 0 ? "" : text;
  if (notices.length > 0) {
    const answer = { text, notices: notices.map((notice) => notice.message) };
    localStorage.setItem(KEY, JSON.stringify([answer, ...kept()]));
  }
  clearTimeout(timer);
  timer = setTimeout(() => {
    brief = "";
    document.querySelector("#answers .brief")?.remove();
  }, BRIEF_MS);
  drawAnswers();
}

function dismiss() {
  localStorage.removeItem(KEY);
  drawAnswers();
}

export function drawAnswers() {
  const answers = kept();
  fill(
    part("answers"),
    brief !== "" && note("brief", brief),
    answers.length > 0 &&
      note(
        "warn",
        el(
          "div",
          { className: "stack" },
          ...answers.map(({ text, notices }) =>
            el("div", {}, el("b", {}, text), shortList(notices, 3)),
          ),
        ),
        button("Dismiss", dismiss),
      ),
  );
}

addEventListener("storage", (event) => event.key === KEY && drawAnswers());
