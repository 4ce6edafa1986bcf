"""A lab's table to modes, in stages. Every figure in the file is accounted for."""
