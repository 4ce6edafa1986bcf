"""Files to models: every problem with its file, its line and the mend."""
