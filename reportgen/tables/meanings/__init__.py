"""A text to what it means: a key and a unit, a result, or unknown. The words are words.toml."""
