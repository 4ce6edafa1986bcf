"""What a user does, one function each. The shell, the workers and the browser all call these.

Nothing is imported here, so that each job pays only for the libraries that it uses.
"""
