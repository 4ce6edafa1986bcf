"""Storing and finding issued revisions: plain files under issued/, beside the report."""
