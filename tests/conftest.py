import itertools

import pytest
from hypothesis import HealthCheck, settings

from tests.support import Course

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=100,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture
def course(tmp_path):
    return Course(tmp_path, itertools.count())
