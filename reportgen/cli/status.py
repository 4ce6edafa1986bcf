"""Exit statuses. With several files the highest wins."""

DONE = 0
ANSWER_IS_NO = 1
FAILED = 2
INTERRUPTED = 130
