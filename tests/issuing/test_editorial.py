from PIL import Image

from tests.issuing.season import CAR, CONTACT, LIFTS, TOTAL, WAITING
from tests.support import refusal, snapshot, write_table

SAID = {"verdict": "值得一看。", "model_en": "Heron", "site_photo": "car.png", "replaces": "total"}


def test_editorial_changes_with_no_revision_and_waits_for_its_car(issued):
    Image.new("RGB", (80, 50), "red").save(issued.content / "car.png")
    Image.new("RGB", (80, 50), "blue").save(issued.content / "later.png")
    maker = {"maker": CAR["maker"], "contact": CONTACT, "maker_en": "Acme"}
    write_table(issued.content / "makers" / "makers.csv", [maker])
    issued.vehicles(CAR | SAID, TOTAL, WAITING | {"site_photo": "later.png"}).build("--strict")
    assert "值得一看。" in issued.page("vehicles/bev")
    assert "<title>Acme Heron |" in issued.page("en/vehicles/bev")
    assert "已换代" in issued.page("vehicles/total")
    assert len(snapshot(issued.site / "photos")) == 2

    coming = CAR | SAID | {"publish_at": LIFTS, "pedal_pct": 29}
    issued.vehicles(coming, TOTAL | {"covers": "四驱版"}, WAITING)
    assert '"total" differs from what was issued: row.covers' in refusal(issued.try_build())
    issued.keep().build("--strict")
    assert "四驱版" not in issued.page("vehicles/total")
    assert "值得一看。" not in issued.page("vehicles/bev")
    assert "<title>Acme Shili E1 |" in issued.page("en/vehicles/bev")
    assert not list(issued.site.glob("photos/*"))
