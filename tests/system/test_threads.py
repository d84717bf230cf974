import threading

import pytest

from morphdb.system.threads import Worker


def test_a_worker_gives_each_result_or_error_in_turn():
    with Worker() as worker:
        worker.start(lambda: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            worker.collect()
        assert not worker.is_busy and not worker.has_ended
        worker.start(threading.get_ident)
        assert worker.is_busy and worker.collect() != threading.get_ident()


def test_leaving_the_block_stops_the_call():
    started, stopped = threading.Event(), threading.Event()

    def endless():
        try:
            while True:
                started.set()
        finally:
            stopped.set()

    with Worker() as worker:
        worker.start(endless)
        started.wait()
    assert stopped.is_set()
