from daogou.psr.log import Exchange
from daogou.store.review import browsing, export, labels, trends
from daogou.store.review.trends import Period
from tests.store.review.history import DAY, MONDAY, record

FLAGGED = {"flagged": True, "score": 0.9, "kind": "retry", "cues": ["又问了一遍"]}


def test_periods_count_from_the_given_midnight(service):
    record(service, "before", {}, at=MONDAY - 1)
    record(
        service, "late", {"act": "order"}, {"act": "order"}, {"created_at": MONDAY + DAY}, at=MONDAY + DAY - 1
    )
    record(service, "failing", FLAGGED, {"act": "handoff"}, at=MONDAY + DAY)
    record(service, "elsewhere", FLAGGED, domain="computers")
    assert trends.periods(service, MONDAY, DAY, 3) == [
        Period(MONDAY, conversations=1, turns=2, orders=1),
        Period(MONDAY + DAY, conversations=1, turns=3, problems=1, handoffs=1),
        Period(MONDAY + 2 * DAY),
    ]
    assert trends.acts(service, MONDAY) == {"order": 2, "answer": 2, "handoff": 1}


def test_the_operator_outranks_the_detector_the_thumb_and_a_fallback(service):
    rows = {
        "flagged": FLAGGED,
        "thumb down": {"thumb": -1},
        "fallback": {"act": "fallback"},
        "confirmed": {"flagged": False, "label": True},
        "overruled": FLAGGED | {"thumb": -1, "label": False},
        "fine": {"flagged": False},
        "unjudged": {},
    }
    for text, row in rows.items():
        record(service, text, row | {"user_text": text})
    texts = {
        failed: {text for _, text in trends.messages(service, 0, 9, failed=failed)}
        for failed in (True, False)
    }
    assert texts == {
        True: {"flagged", "thumb down", "fallback", "confirmed"},
        False: {"overruled", "fine", "unjudged"},
    }
    assert labels.review_counts(service) == {"pending": 3, "confirmed": 1, "overruled": 1}


def test_unmet_demand_counts_conversations_rather_than_messages(service):
    rare, common = ({"act": "no_match", "unmet": wish} for wish in ("300元以内", "折叠屏、2000元以内"))
    record(service, "a", rare, rare, rare, common)
    last = record(service, "b", common, at=MONDAY + 5)
    record(service, "old", rare, at=MONDAY - DAY)
    first, second = trends.unmet_demand(service, MONDAY, 10)
    assert first == trends.Demand("折叠屏、2000元以内", "no_match", 2, MONDAY + 5, last)
    assert (second.wish, second.conversations) == ("300元以内", 1)


def test_conversations_are_filtered_searched_and_paged(service, monkeypatch):
    record(service, "bought", {"act": "chat"}, {"user_text": "有 NFC 吗"}, {"act": "order"})
    record(service, "failed", FLAGGED | {"bot_text": "100%正品"})
    record(service, "silent")
    last = record(service, "plain", {})

    def names(having="any", search="", before=None):
        return [each.name for each in browsing.list_conversations(service, having, search, before)]

    assert names() == ["plain", "failed", "bought"]
    assert (names("order"), names("problem"), names("handoff")) == (["bought"], ["failed"], [])
    assert [names(search=text) for text in ("nfc", "%", "plain", "' OR 1=1")] == [
        ["bought"],
        ["failed"],
        ["plain"],
        [],
    ]
    [bought] = browsing.list_conversations(service, "order", "", None)
    assert (bought.opening, bought.turns, bought.orders, bought.problems) == ("有 NFC 吗", 3, 1, 0)
    monkeypatch.setattr(browsing, "PAGE", 1)
    assert names(before=last) == ["failed"]


def test_the_queue_pages_through_flagged_turns_with_their_neighbours(service, monkeypatch):
    monkeypatch.setattr(labels, "PAGE", 2)
    key = record(service, "a", FLAGGED, {"user_text": "二"}, FLAGGED)
    record(service, "b", FLAGGED)
    alone, third = labels.review_queue(service, "pending", None)
    assert (alone.previous, alone.next, alone.turn.cues) == (None, None, ["又问了一遍"])
    assert (third.previous.user_text, third.turn.number) == ("二", 3)
    [first] = labels.review_queue(service, "pending", (key, 3))
    assert (first.turn.number, first.next.user_text) == (1, "二")
    assert labels.review_queue(service, "confirmed", None) == []


def test_a_ruling_and_nothing_else_becomes_the_exported_label(service, monkeypatch):
    monkeypatch.setattr(export, "_BATCH", 1)
    key = record(service, "ruled", FLAGGED, FLAGGED, {"product": "p1", "thumb": 1})
    record(service, "unruled", FLAGGED, at=MONDAY + DAY)
    foreign = record(service, "elsewhere", {}, domain="computers")
    assert labels.set_label(service, key, 1, False)
    assert not labels.set_label(service, key, 4, True)
    assert not labels.set_label(service, foreign, 1, True)
    ruled, _ = export.stored_dialogues(service)
    assert ruled.extra == {"daogou_log": 1, "channel": "http"}
    assert [(turn.problematic, turn.extra.get("flagged")) for turn in ruled.turns[:2]] == [
        (False, True),
        (None, True),
    ]
    extra = {"branch": "answer", "product": "p1", "time": "2024-10-04T00:00:00+00:00"}
    assert ruled.turns[2] == Exchange("问", "答", None, "answer", 1, extra)
    assert [each.id for each in export.stored_dialogues(service, labelled=True)] == ["ruled"]
    assert [each.id for each in export.stored_dialogues(service, MONDAY + 1)] == ["unruled"]
