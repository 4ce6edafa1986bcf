"""How much input is taken. Each limit is far above real use; docs/limits.md lists them."""

MB = 1024 * 1024

MAX_MODES = 10_000

MAX_YAML_BYTES = 4 * MB
MAX_NESTING = 20
MAX_KEYS_IN_BLOCK = 2_000
# Keys and values, and their characters, with every alias counted as what it stands for.
MAX_YAML_VALUES = 300_000
MAX_YAML_CHARACTERS = 8_000_000

MAX_TABLE_BYTES = 10 * MB

MAX_PICTURE_BYTES = 20 * MB
MAX_PICTURE_PIXELS = 25_000_000
MAX_SVG_BYTES = 2 * MB
MAX_SVG_ELEMENTS = 20_000  # with every <use> counted as what it draws
MAX_SVG_NESTING = 50
MAX_SVG_PICTURES = 10

MAX_FONT_BYTES = 50 * MB
MAX_TEMPLATE_BYTES = 1 * MB
MAX_TEMPLATE_FILES = 200
