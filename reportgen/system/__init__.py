"""What every layer needs of the machine: safe files, the collector, and our version."""
