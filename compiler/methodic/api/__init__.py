"""The public API, which `methodic` exports. It prints nothing and never exits.

Each public function is marked `@public`, so that it raises only `SpecError` and `Refusal`.
"""
