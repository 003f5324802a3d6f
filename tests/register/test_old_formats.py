from carbonpress.register.old_formats import upgraded_attachment, upgraded_event
from carbonpress.standards.green_design.views import PublicCar

ISSUED = {"kind": "issued", "standard": "green-design", "snapshot": {"edition": "2019"}}


def test_an_old_event_gains_its_edition_and_wording_that_todays_pages_can_read():
    event = upgraded_event(ISSUED)
    assert event["edition"] == "2019"
    car = PublicCar.model_construct()
    for member in ("criteria", "part_names"):
        PublicCar.__pydantic_validator__.validate_assignment(car, member, event["snapshot"][member])
    assert car.criteria["pollution"].clause == "4.1.1"


def test_todays_events_stay_as_they_are():
    today = ISSUED | {"edition": "own", "snapshot": {"criteria": {}, "part_names": {}}}
    for event in (today, {"kind": "withdrawn", "standard": "cahi"}):
        assert upgraded_event(event) == event


def test_an_old_attachment_gains_its_name_and_factor_set_and_todays_keeps_its_own():
    old = {"standard": "tyre", "inputs": {"row": {"model": "T1"}}, "edition": {}}
    assert upgraded_attachment(old) == old | {"name": "T1", "edition": {"factors": "calcp-2021"}}
    today = old | {"name": "T1 Pro", "edition": {"factors": {"id": "own"}}}
    assert upgraded_attachment(today) == today
