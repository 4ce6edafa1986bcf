"""Results and inputs, picked out and worded as the templates need them.

A template calls any public function of these modules as `views.name`.
"""
