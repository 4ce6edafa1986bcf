import multiprocessing
from pathlib import Path

from reportgen.batch import pool
from reportgen.batch.pool import Pool
from tests.batch.tasks import act

SIX = [Path(name) for name in "abcdef"]


def test_workers_stay_warm_from_one_map_to_the_next():
    with Pool(2) as workers:
        first, second = dict(workers.map(act, SIX)), dict(workers.map(act, SIX))
    assert first.keys() == set(SIX)
    assert len({*first.values(), *second.values()}) == 2


def test_whatever_goes_wrong_costs_one_file():
    with Pool(1) as workers:
        paths = map(Path, ["die", "a", "refuse", "break", "die", "b"])
        died, a, refused, broken, _, b = (answer for _, answer in workers.map(act, paths))
    assert "died (exit code 9)" in str(died.problems[0])
    assert str(refused.problems[0]) == "Mend it."
    assert "KeyError" in str(broken.problems[0])
    assert {type(a), type(b)} == {int}


def test_a_worker_that_dies_while_idle_costs_nothing():
    before = set(multiprocessing.active_children())
    with Pool(1) as workers:
        [(_, first)] = workers.map(act, SIX[:1])
        [process] = set(multiprocessing.active_children()) - before
        process.kill()
        process.join()
        [(_, second)] = workers.map(act, SIX[:1])
    assert isinstance(second, int)
    assert second != first


def test_leaving_stops_a_busy_worker():
    before = set(multiprocessing.active_children())
    with Pool(2) as workers:
        assert next(workers.map(act, [Path("hang"), Path("a")]))[0] == Path("a")
    assert set(multiprocessing.active_children()) == before


def test_a_worker_is_replaced_before_it_grows(monkeypatch):
    monkeypatch.setattr(pool, "_TASKS_PER_WORKER", 3)
    with Pool(1) as workers:
        assert len({pid for _, pid in workers.map(act, SIX)}) == 2
