// Signs out, and takes all that is known of any operation out of this browser.
import { button, el, openDialog } from "../board/dom.js";
import { form } from "./form.js";
import { letters } from "./outbox.js";

function forget() {
  for (const storage of [localStorage, sessionStorage])
    Object.keys(storage)
      .filter((key) => key.startsWith("fairlift."))
      .forEach((key) => storage.removeItem(key));
  location.replace(location.pathname);
}

/** Asks first where reports would be lost. */
function signOut() {
  const waiting = letters().length;
  if (waiting === 0) return forget();
  const lost =
    waiting === 1
      ? "1 report on this device has not been accepted. Signing out discards it."
      : `${waiting} reports on this device have not been accepted. Signing out discards them.`;
  openDialog(
    "Sign out",
    form("Discard and sign out", [el("p", {}, lost)], async () => forget()),
  );
}

export const signOutButton = () => button("Sign out", signOut);
