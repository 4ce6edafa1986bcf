"""The workbench: a folder's reports, from a new form to a signed PDF.

The files are the only store. Typing that has not been saved is kept by the browser.
"""
