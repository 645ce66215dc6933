// The page of the balance, or of one centre's stock cards.
import { el, fill, keepingFocus, note, part, soft } from "../board/dom.js";
import { get, pathOf, reasonOf } from "./api.js";
import { balanceCard } from "./balance.js";
import { Feed } from "./feed.js";
import { stockCards } from "./stock-cards.js";

export class StockPage {
  #pages;
  #feed = new Feed();
  #centres = el("div");
  #trouble = el("div", { hidden: true });
  #content = el("div", { className: "stack" });
  /** @type {string | undefined} */
  #shownCentre;
  /** How often a centre was chosen. One that is chosen again must be drawn again. */
  #choices = 0;

  /** @param {import("./pages.js").Pages} pages */
  constructor(pages) {
    this.#pages = pages;
  }

  /** @param {Scope} scope @param {string} revision */
  show(scope, revision) {
    if (!this.#content.isConnected) {
      const filters = el("div", { className: "narrowing" }, this.#centres);
      fill(part("stock"), filters, this.#trouble, this.#content);
    }
    this.#pages.drawCentres(this.#centres, scope.overview, "Choose one for its stock cards");
    const { centre } = this.#pages;
    if (centre !== this.#shownCentre) {
      fill(this.#content, soft("Fetching the stock…"));
      this.#shownCentre = centre;
      this.#choices++;
    }
    this.#feed.want(`${revision} ${this.#choices}`, () => this.#fetch(scope, centre));
  }

  /** @param {Scope} scope @param {string} centre */
  async #fetch(scope, centre) {
    const { commodities, cards } = await get(pathOf(scope.operation, "/balance", { centre })).catch(
      (failure) => {
        fill(this.#trouble, note("stop", reasonOf(failure))).hidden = false;
        throw failure;
      },
    );
    this.#trouble.hidden = true;
    if (centre !== this.#shownCentre) return;
    keepingFocus(this.#content, () =>
      fill(
        this.#content,
        ...(centre ? stockCards(scope, centre, cards) : []),
        balanceCard(commodities),
      ),
    );
  }
}
