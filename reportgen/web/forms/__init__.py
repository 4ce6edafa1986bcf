"""Forms for a report file and a lab profile, made from their models, so no key needs page code."""
