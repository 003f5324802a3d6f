from tests.support import TOTAL_ONLY

MADE_UP = TOTAL_ONLY | {"id": "made-up", "total_score": 99, "sample": "是", "size_class": "A"}


def test_a_made_up_car_never_outranks_a_real_one(project):
    project.vehicles(MADE_UP).build()
    assert "vehicles/made-up/" in project.page("best")
    project.vehicles(MADE_UP, TOTAL_ONLY).build()
    best, listed = project.page("best"), project.page("powertrains/bev")
    assert "vehicles/total/" in best
    assert "vehicles/made-up/" not in best
    assert listed.index("vehicles/total/") < listed.index("vehicles/made-up/")
