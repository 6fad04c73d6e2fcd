"""A small project of several files, and a way to ask the editor's compiler about it."""

import json

from methodic.api.editing import Editor

MAIN, PART = "specs/plant/plant.method", "specs/plant/pumps.method"
LIBRARY, TABLE = "specs/rates.method", "specs/plant/prices.csv"
FILES = {
    MAIN: """\
methodology plant "Plant 🏭"

use rates
use pumps

input hours (H) "Hours" [hr] = 10

use billing(energy = pumps.power * H)
total (T) "Total" [$] = bill + pumps.price
  headline

example table_1 "A small plant"
  expect
    T = 507.00
""",
    PART: """\
part pumps "Pumps"

input size one of Small, Large = Small
input flow (Q) "Flow" [L/s] = 20

table prices by size
  from "prices.csv"

power (W) "Power" [kW] = Q * 350 [kPa]
price "Price" [$] = prices.price(size)
""",
    LIBRARY: "library rates\n\nblock billing(energy [kWh])\n  bill [$] = energy * 0.1 [$/kWh]\n",
    TABLE: "size,price [$]\nSmall,500\nLarge,900\n",
}


def write(folder, files):
    for path, content in files.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_bytes(content.encode() if isinstance(content, str) else content)


class Refused(Exception):
    pass


class Asking:
    def __init__(self, files=FILES, path=MAIN):
        self.editor, self.files = Editor(), dict(files)
        self("open", path=path, files=files, published=files)

    def __call__(self, method, **params):
        reply = json.loads(self.editor.answer(json.dumps({"method": method, "params": params})))
        if "error" in reply:
            raise Refused(reply["error"])
        return reply["result"]

    def take(self, files):
        self.files |= files
        return self("edit", files=files)["diagnostics"]

    def change(self, path, old, new):
        assert old in self.files[path]
        return self.take({path: self.files[path].replace(old, new, 1)})

    def at(self, path, words):
        """The place where some words start, as a browser counts."""
        before = self.files[path][: self.files[path].index(words)]
        return {"path": path, "offset": len(before.encode("utf-16-le")) // 2}

    def text_at(self, place):
        units = self.files[place["path"]].encode("utf-16-le")
        return units[2 * place["from"] : 2 * place["to"]].decode("utf-16-le")
