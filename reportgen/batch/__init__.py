"""Many reports at once, so that what goes wrong with one costs only that one.

Nothing is imported here: a build with nothing to do must not pay for pydantic or WeasyPrint.
"""
