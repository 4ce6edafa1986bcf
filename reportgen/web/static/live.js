// Keeps a page in step with the server.

const RETRY_MS = 500;

/** Call `show` with each new version of this page, as a document, one at a time. */
export function follow(show) {
  const offline = document.getElementById("offline");
  let events, retry, newest;
  let showing = Promise.resolve();

  async function showNewest() {
    const page = newest;
    const version = page.documentElement.dataset.version;
    if (version === document.documentElement.dataset.version) return;
    // The port may now belong to a preview of a folder instead of a file, or the reverse.
    if (scriptOf(page) !== scriptOf(document)) return location.reload();
    await show(page);
    document.documentElement.dataset.version = version;
  }

  function connect() {
    events?.close();
    clearTimeout(retry);
    // A browser allows six connections to a server, so tabs in the background give theirs up.
    if (document.hidden) return;
    events = new EventSource("events");
    events.onmessage = (event) => {
      offline.hidden = true;
      newest = new DOMParser().parseFromString(JSON.parse(event.data), "text/html");
      showing = showing.then(showNewest).catch(reportError);
    };
    events.onerror = () => {
      events.close();
      retry = setTimeout(() => {
        offline.hidden = false;
        connect();
      }, RETRY_MS);
    };
  }

  document.addEventListener("visibilitychange", connect);
  connect();
}

/** Take over the live parts of `page`. One marked "keep" stays where the new one is empty. */
export function replaceLiveParts(page) {
  document.title = page.title;
  for (const part of page.querySelectorAll("[data-live]")) {
    const old = document.getElementById(part.id);
    const isKept = part.dataset.live === "keep" && !part.childElementCount;
    if (!isKept && old.innerHTML !== part.innerHTML) old.replaceChildren(...part.childNodes);
  }
}

function scriptOf(page) {
  return page.querySelector("script").getAttribute("src");
}
