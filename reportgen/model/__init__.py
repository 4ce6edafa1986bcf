"""What a report is. No I/O."""
