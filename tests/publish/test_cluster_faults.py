"""A cluster that cannot do the work gets a message for each building, and no endless wait."""

import pytest
from distributed import Client, LocalCluster

from thesisx.errors import BuildError
from thesisx.inputs.reader import EXAMPLE
from thesisx.publish import cluster
from thesisx.publish.job import Options

FILES = [EXAMPLE.with_name(f"{name}.yaml") for name in "abc"]


@pytest.fixture
def empty_cluster(monkeypatch):
    monkeypatch.setattr(cluster, "_POLL_SECONDS", 0.05)
    monkeypatch.setattr(cluster, "_pack", lambda file, options: (None, {}))
    with LocalCluster(
        n_workers=0, host="127.0.0.1", protocol="tcp", dashboard_address="127.0.0.1:0"
    ) as local:
        yield local


def assert_each_is_told(local, words):
    outcomes = dict(cluster.build_on_cluster(FILES, Options(), local.scheduler_address))
    assert sorted(outcomes) == FILES
    for file, error in outcomes.items():
        assert isinstance(error, BuildError)
        assert str(error).startswith(str(file)) and words in str(error)


def test_no_workers(empty_cluster, monkeypatch):
    monkeypatch.setattr(cluster, "_SECONDS_WITHOUT_WORKERS", 0.1)
    assert_each_is_told(empty_cluster, "has had no workers")


def test_cancelled_tasks(empty_cluster, monkeypatch):
    def cancel_all(client):
        client.cancel(submitted)
        return 0

    def submit(client, *arguments, submit=Client.submit, **options):
        submitted.append(submit(client, *arguments, **options))
        return submitted[-1]

    submitted = []
    monkeypatch.setattr(Client, "submit", submit)
    monkeypatch.setattr(cluster, "_worker_count", cancel_all)
    assert_each_is_told(empty_cluster, "its task was cancelled")


def test_a_scheduler_that_stops_answering(empty_cluster, monkeypatch):
    def refuse(client):
        raise OSError("closed")

    monkeypatch.setattr(Client, "nthreads", refuse)
    assert_each_is_told(empty_cluster, "stopped answering")
