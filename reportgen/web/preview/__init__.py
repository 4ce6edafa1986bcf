"""Live drafts in the browser, from a server that only this machine can reach.

Every request compares the files with their stamps, so no answer is stale. The file watcher only
tells open pages when to look again.
"""
