// A service worker that keeps the console's own files, so that it opens without a connection.
// It never keeps an answer of the API.
const CACHE = "fairlift-console";

/** @param {Request} request */
async function freshOrKept(request) {
  const cache = await caches.open(CACHE);
  try {
    const response = await fetch(request);
    if (response.ok) await cache.put(request, response.clone());
    return response;
  } catch {
    return (await cache.match(request, { ignoreSearch: true })) ?? Response.error();
  }
}

addEventListener("fetch", (event) => {
  const fetching = /** @type {Event & {request: Request, respondWith: Function}} */ (event);
  const url = new URL(fetching.request.url);
  if (
    url.origin === location.origin &&
    /\/$|\/console\//.test(url.pathname) &&
    !url.pathname.includes("/v1/")
  ) {
    fetching.respondWith(freshOrKept(fetching.request));
  }
});

// The page names the files that it loaded before this worker was there.
addEventListener("message", (event) =>
  caches.open(CACHE).then((cache) => cache.addAll(event.data)),
);
