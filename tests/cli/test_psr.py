import json
from itertools import islice

import pytest
from typer.testing import CliRunner

from daogou.cli.psr import app
from daogou.errors import DaogouError
from daogou.psr.logs import write_log
from training.build import read_corpus

TURNS = [{"user": "它多厚", "bot": "没听懂", "at": 7}, {"user": "我是问厚度", "bot": "8mm。"}]


def run(*arguments):
    result = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result


@pytest.fixture
def unlabelled(tmp_path):
    path = tmp_path / "plain.jsonl"
    path.write_text(json.dumps({"id": "c1", "shop": "s", "turns": TURNS}) + "\n")
    return path


@pytest.fixture
def labelled(tmp_path):
    path = tmp_path / "<b>log.jsonl"
    with path.open("w", encoding="utf-8") as stream:
        write_log(islice(read_corpus(), 0, None, 8), stream)
    return path


def test_predict_fills_in_each_turn_and_keeps_the_rest(unlabelled):
    dialogue = json.loads(run("predict", unlabelled).stdout)
    first, second = dialogue["turns"]
    assert (dialogue["id"], dialogue["shop"], first["at"]) == ("c1", "s", 7)
    assert (first["problematic"], first["kind"], second["problematic"]) == (True, "clarify", False)
    assert first["score"] > 0.5 > second["score"]
    assert first["cues"]


def test_a_bad_line_stops_predict_or_is_skipped(unlabelled):
    unlabelled.write_text(unlabelled.read_text() + "{oops\n" + unlabelled.read_text())
    with pytest.raises(DaogouError, match="2"):
        run("predict", unlabelled)
    result = run("predict", unlabelled, "--skip-bad-lines")
    assert len(result.stdout.splitlines()) == 2
    assert "已跳过" in result.stderr


def test_a_trained_model_is_used_by_option_or_by_setting(labelled, unlabelled, tmp_path):
    model, config = tmp_path / "model.json", tmp_path / "config.yml"
    run("train", labelled, "--out", model)
    config.write_text(json.dumps({"detector": {"model": str(model)}}))
    by_option = run("predict", unlabelled, "--model", model).stdout
    assert (
        by_option
        == run("predict", unlabelled, "--config", config).stdout
        != run("predict", unlabelled).stdout
    )
    on_log, live = (
        json.loads(run("score", labelled, "--model", model, "--json", *x).stdout) for x in ([], ["--live"])
    )
    assert on_log["measures"]["f1"] > 0.8
    assert 0 < live["labelled"] < on_log["labelled"]


def test_evaluate_prints_both_tables_and_writes_a_report(labelled, tmp_path):
    result = run("evaluate", labelled, "--folds", 2, "--html", tmp_path / "report.html")
    assert "表 5" in result.stdout
    assert "表 6" in result.stdout
    assert "正在评估" in result.stderr
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert page.count("<polyline") == 14
    assert "&lt;b&gt;log" in page


def test_evaluate_as_json(labelled):
    evaluation = json.loads(run("evaluate", labelled, "--folds", 2, "--json").stdout)
    sets, learners = ("GF+SSF", "GF+ISF", "GF+ISF+SSF"), ("SVM", "DT", "NB", "CRF")
    models = [(features, learner) for features in sets for learner in learners]
    assert [(row["features"], row["learner"]) for row in evaluation["table5"]] == [
        *models,
        ("n-gram", "LR"),
        ("all", "LR"),
    ]
    for number, fold in enumerate(evaluation["table6"]):
        assert fold["measures"]["f1"] == max(row["folds"][number]["f1"] for row in evaluation["table5"][:12])
    assert evaluation["table5"][-1]["mean"]["f1"] > 0.6


def test_refusals_name_their_cause(labelled, unlabelled, tmp_path):
    few = tmp_path / "few.jsonl"
    few.write_text(json.dumps({"id": "c", "turns": [TURNS[0] | {"problematic": True}]}))
    for arguments, cause in [
        (["train", unlabelled, "--out", tmp_path / "m"], "没有带标注"),
        (["score", unlabelled], "没有带标注"),
        (["evaluate", few], "只有 1 段，至少需要 10 段"),
        (["train", labelled, "--out", labelled], "就是要读的日志"),
        (["train", labelled, "--out", tmp_path / "no" / "m"], "目录不存在"),
        (["predict", unlabelled, "--model", labelled], "不是"),
        (["predict", unlabelled, "--model", tmp_path / "none"], "无法读取"),
    ]:
        with pytest.raises(DaogouError, match=cause):
            run(*arguments)
