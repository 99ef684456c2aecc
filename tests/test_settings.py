import re
from pathlib import Path

import pytest

from daogou import DaogouError
from daogou.settings import Settings, load_settings


@pytest.fixture
def written(tmp_path):
    def write(text, encoding="utf-8"):
        path = tmp_path / "shop.yml"
        path.write_bytes(text.encode(encoding))
        return path

    return write


def test_the_defaults_are_safe():
    server = load_settings().server
    assert (server.host, server.key, server.origins, server.trusted_proxies) == ("127.0.0.1", None, [], [])


def test_each_layer_overrides_the_one_before(written, monkeypatch):
    monkeypatch.setenv("DAOGOU_CONFIG", str(written("server: {port: 1, workers: 2, demo: false}\nshop:\n")))
    monkeypatch.setenv("DAOGOU_SERVER_PORT", "2")
    monkeypatch.setenv("DAOGOU_SERVER_WORKERS", "3")
    server = load_settings(None, {"server.port": 0, "server.workers": None}).server
    assert (server.port, server.workers, server.demo, server.host) == (0, 3, False, "127.0.0.1")


def test_origins_are_read_as_browsers_send_them(monkeypatch):
    monkeypatch.setenv("DAOGOU_SERVER_ORIGINS", "https://Shop.example:443/, http://localhost:8080")
    assert load_settings().server.origins == ["https://shop.example", "http://localhost:8080"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "gbk"])
def test_a_file_reads_the_same_however_it_was_saved(written, encoding):
    assert load_settings(written("shop:\r\n  name: 小李数码商店\r\n", encoding)).shop.name == "小李数码商店"


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("server: {port: eighty}", "server.port"),
        ("server: {prot: 80}", "server.prot"),
        ("server: 80", "server"),
        ("server: {key: short}", "server.key"),
        ("server: {origins: [shop.example]}", "server.origins"),
        ("server: {trusted_proxies: [nginx]}", "server.trusted_proxies"),
        ("limits: {messages_per_minute: 0}", "limits.messages_per_minute"),
        ("retention_days: -1", "retention_days"),
        ("retention_days: yes", "retention_days"),
        ("databse: x", "databse"),
    ],
)
def test_a_bad_setting_names_its_file_and_key(written, text, key):
    with pytest.raises(DaogouError, match=re.escape(f"shop.yml：{key}：")):
        load_settings(written(text))


def test_a_bad_variable_is_named(monkeypatch):
    monkeypatch.setenv("DAOGOU_LEARNING_FROZEN", "maybe")
    with pytest.raises(DaogouError, match="DAOGOU_LEARNING_FROZEN"):
        load_settings()


def test_settings_reach_a_worker_process_unchanged(written):
    settings = load_settings(written("server: {trusted_proxies: 10.0.0.0/8, key: sixteen-characters}"))
    assert Settings.model_validate_json(settings.model_dump_json()) == settings
    assert "sixteen" not in repr(settings)


def test_every_setting_is_documented():
    page = (Path(__file__).parents[1] / "docs/deployment.md").read_text(encoding="utf-8")
    for name, value in load_settings().model_dump().items():
        for key in [f"{name}.{each}" for each in value] if isinstance(value, dict) else [name]:
            assert f"`{key}`" in page
