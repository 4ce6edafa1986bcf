from reportgen.model.decoding import CODE_PAGES, decode

__all__ = ["CODE_PAGES", "decode"]
