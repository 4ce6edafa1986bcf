import pytest

from tests.review.example import warnings_of, write


@pytest.fixture
def reviewed(tmp_path):
    return lambda *radios, **blocks: warnings_of(write(tmp_path, *radios, **blocks))


@pytest.fixture
def codes(reviewed):
    return lambda *radios, **blocks: [warning.code for warning in reviewed(*radios, **blocks)]


@pytest.fixture
def holds(reviewed):
    return lambda *radios, **blocks: [w.code for w in reviewed(*radios, **blocks) if w.holds]
