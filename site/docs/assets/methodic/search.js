// Written by `methodic build`. Do not edit.
// Fits the theme's search to worksheets, and lets it work in a page that is opened from a file.

globalThis.Worker = class extends Worker {
  constructor(url, options) {
    const isSearch = String(url).includes("/workers/search.");
    // Such a page may start no worker from another file, but may from a blob.
    const needsBlob = isSearch && location.protocol === "file:";
    const blob = new Blob([searchWorkerSource], { type: "text/javascript" });
    super(needsBlob ? URL.createObjectURL(blob) : url, options);
    if (isSearch) {
      this.waitUntilWanted();
      this.addEventListener("message", ({ data }) => this.rankDesignations(data?.data?.items));
    }
  }

  /** Indexing thousands of rows takes seconds, which most visits to a page do not need. */
  waitUntilWanted() {
    const wanted = new Promise((resolve) => {
      const resolveIfSearching = () => document.activeElement?.closest(".md-search") && resolve();
      document.addEventListener("focusin", resolveIfSearching);
      resolveIfSearching();
    });
    this.postMessage = (message) => wanted.then(() => super.postMessage(message));
  }

  /** The theme matches every word that a query begins, and would put D431 before D43. */
  rankDesignations(pages = []) {
    const query = document.querySelector(".md-search__input").value.trim().toLowerCase();
    const isMeant = (tag) => tag.replace(/<[^>]*>/g, "").toLowerCase() === query;
    for (const results of pages) {
      for (const result of results) if (result.tags?.some(isMeant)) result.score = 1e15;
      results.sort((one, other) => other.score - one.score);
    }
    pages.sort(([one], [other]) => other.score - one.score);
  }
};

// methodic checksum fbe54123bd0329aa
