"""The fleet's data file."""

from collections.abc import Mapping, Sequence
from decimal import Decimal

from carbonpress.core.decimals import rounded
from carbonpress.core.jsonfile import to_json
from carbonpress.standards.calcp.fleet.outlook import Outlook


def fleet_json(outlooks: Sequence[Outlook]) -> str:
    def listed(yearly: Mapping[int, Decimal]) -> list[Decimal]:
        return [rounded(figure, 3) for figure in yearly.values()]

    return to_json(
        scenarios=[
            {
                "id": each.scenario.id,
                "name": each.scenario.row.name,
                "peak_year": each.peak_year,
                "years": list(each.years),
                "total_mt": listed(each.total_mt),
                "vehicle_cycle_mt": listed(each.vehicle_cycle_mt),
                "fuel_cycle_mt": listed(each.fuel_cycle_mt),
                "fleet_g_per_km": listed(each.fleet_g_per_km),
                "sales_million": listed(each.sales),
                "scrapped_million": listed(each.scrapped),
                "stock_million": {k: listed(v) for k, v in each.stock.items()},
                "new_car_g_per_km": {k: listed(v) for k, v in each.new_car_g_per_km.items()},
                "saved_mt": {lever: rounded(mt, 3) for lever, mt in each.saved_mt.items()},
            }
            for each in outlooks
        ]
    )
