"""The wheel holds all that the guide needs away from the checkout."""

import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
# The checkout may be installed too, so the run shows which copy it used.
CHAT = "import sys, daogou.cli.app as cli; print(cli.__file__, file=sys.stderr); cli.main()"


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", folder, ROOT]
    done = subprocess.run(build, capture_output=True, text=True, cwd=folder)
    assert done.returncode == 0, done.stdout + done.stderr
    [wheel] = folder.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(folder / "site")
    return folder / "site"


def test_chat_recommends_from_the_wheel_alone(unpacked, tmp_path):
    environment = {name: value for name, value in os.environ.items() if not name.startswith("DAOGOU_")}
    done = subprocess.run(
        [sys.executable, "-c", CHAT, "chat", "--json", "--db", f"sqlite:///{tmp_path}/shop.db"],
        input="".join(
            json.dumps({"conversation": "c", "text": t}) + "\n" for t in ("你好", "推荐三千的手机")
        ),
        capture_output=True,
        encoding="utf-8",
        cwd=tmp_path,
        env=environment | {"PYTHONPATH": str(unpacked)},
    )
    assert done.returncode == 0, done.stderr
    assert str(unpacked) in done.stderr
    assert [json.loads(line)["act"] for line in done.stdout.splitlines()] == ["chat", "recommend"]


@pytest.mark.parametrize("folder", ["grammars", "knowledge", "web"])
def test_the_wheel_carries_every_data_file(unpacked, folder):
    def files(root):
        return {path.relative_to(root) for path in (root / folder).rglob("*") if path.is_file()}

    assert files(unpacked / "daogou" / "bundled") == files(ROOT)


def test_the_wheel_declares_the_command(unpacked):
    [entry_points] = unpacked.glob("*.dist-info/entry_points.txt")
    assert "daogou = daogou.cli.app:main" in entry_points.read_text()
