// Lets the theme's search work in a page that is opened from a file, and only when it is wanted.

globalThis.Worker = class extends Worker {
  constructor(url, options) {
    const isSearch = String(url).includes("/workers/search.");
    // Such a page may start no worker from another file, but may from a blob.
    const blob = isSearch && location.protocol === "file:" && new Blob([searchWorkerSource], { type: "text/javascript" });
    super(blob ? URL.createObjectURL(blob) : url, options);
    if (!isSearch) return;

    // Indexing thousands of rows takes seconds, which most visits to a page do not need.
    const wanted = new Promise((resolve) => {
      const resolveIfSearching = () => document.activeElement?.closest(".md-search") && resolve();
      document.addEventListener("focusin", resolveIfSearching);
      resolveIfSearching();
    });
    this.postMessage = (message) => wanted.then(() => Worker.prototype.postMessage.call(this, message));
  }
};
