"""From a tyre's footprint down to activity × factor, for `explain`."""

from carbonpress.core.decimals import plain
from carbonpress.core.ledger import words
from carbonpress.intake.columns import schema_of
from carbonpress.publishing.messages import Messages, messages
from carbonpress.standards.common.stages import Vocabulary, readings_step, source_step, stage_step
from carbonpress.standards.common.wording import column_name, keyed, name_of_key, say
from carbonpress.standards.protocol import Step
from carbonpress.standards.tyre.analysis import readings_used
from carbonpress.standards.tyre.forms import TyreRow
from carbonpress.standards.tyre.method.use import Symbol
from carbonpress.standards.tyre.views.pages import Tyre

_CLAUSES = {
    "materials": words("formulas", first=2, last=4),
    "transport": words("formulas", first=5, last=6),
    "production": words("formula", number=7),
    "use": words("formulas", first=8, last=18),
    "disposal": words("formula", number=19),
}
_NAMES = Vocabulary(_CLAUSES, "tyre.stage", "tyre.omission")


def explanation(tyre: Tyre, t: Messages) -> Step:
    row, assessment, ledger = tyre.row, tyre.assessment, tyre.assessment.ledger
    stages = [stage_step(key, ledger, _NAMES, t) for key in ledger.stages]
    steps = [source_step(tyre.place, t)]
    if use := assessment.use:
        result = t("explain.tyre.footprint", kg=assessment.footprint, km=use.life_km)
        symbols = [_symbol(name, symbol, t) for name, symbol in use.symbols.items()]
        steps += [Step(result, stages), Step(t("explain.tyre.symbols"), symbols)]
    steps.append(Step(t("explain.tyre.gate", kg=assessment.gate_kgco2e), () if use else stages))
    steps.append(readings_step(readings_used(assessment), t))
    name, kind = f"{row.maker} {row.name}", name_of_key("tyre.class", row.tyre_class, t)
    code = assessment.edition.code
    return Step(t("explain.heading", id=tyre.id, name=name, kind=kind, basis=code), steps)


def _symbol(name: str, symbol: Symbol, t: Messages) -> Step:
    source = say(symbol.source, messages())  # as in the report, like the ledger's lines
    is_column = name in schema_of(TyreRow).columns
    called = column_name(TyreRow, name) if is_column else keyed("doc.tyre.symbol", name)
    return Step(f"{called.said(t.language)} {plain(symbol.value)}  [{source}]")
