// Keeps one download up to date.
import { Refusal } from "./api.js";

const RETRY_MS = 2000;

/** The wait before a call is tried again. */
export const pause = () => new Promise((resume) => setTimeout(resume, RETRY_MS));

/** One download at a time, so that a slow link skips versions rather than queues them. */
export class Feed {
  #wanted = { version: "", download: async () => {} };
  #loaded = "";
  #loading = false;

  /** Tries until it has this version, or a later one is wanted. @param {string} version @param {() => Promise<void>} download */
  async want(version, download) {
    this.#wanted = { version, download };
    if (this.#loading) return;
    this.#loading = true;
    while (this.#loaded !== this.#wanted.version) {
      const wanted = this.#wanted;
      try {
        await wanted.download();
        this.#loaded = wanted.version;
      } catch (failure) {
        if (!(failure instanceof Refusal || failure instanceof TypeError)) reportError(failure);
        await pause();
      }
    }
    this.#loading = false;
  }
}
