"""A lab's table to modes, in stages. reader.py is the way in."""
