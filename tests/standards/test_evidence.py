"""Only words that show a third party's verification of the footprint count as one."""

import pytest

from carbonpress.standards.common.evidence import (
    cites_verification,
    is_outside_body,
    is_third_party_verification,
)


def judged(yes, no):
    cases = [(text, True) for text in yes.split(";")] + [(text, False) for text in no.split(";")]
    return pytest.mark.parametrize(("text", "counts"), cases)


@judged(
    "第三方核证报告;核查声明 2026-017;核查声明 CN/017;SGS verification statement;TÜV莱茵核查声明"
    ";供应商提供的第三方核证报告;某认证中心碳足迹证书;Verified by DNV to ISO 14067, ISO 14064-3",
    "待核证;企业自行核算;估算;供应商提供;ecoinvent 3.9;ISO 14001 证书;企业自测;已核证;核查报告 2026"
    ";ISO 14067 核查报告;SGS 检测报告 7;第三方核证中;待第三方核证;供应商核查报告 7;self-declared"
    ";PCF Program Certification;SGS verification pending;TÜV ISO 14064-1 verification statement",
)
def test_a_parts_source(text, counts):
    assert cites_verification(text) is counts


@judged(
    "PCF 3rd party verification;第三方核查;Third-party verified to ISO 14067 (limited assurance)",
    "3rd party verification (requested);3rd party verification of ISO 14001;verification"
    ";3rd party verification of the plant",
)
def test_an_attestations_type(text, counts):
    assert is_third_party_verification(text) is counts


@judged(
    "SGS;TÜV-X;Carbon Trust;中国质量认证中心;某某管理体系认证有限公司;莱茵",
    "示例橡胶有限公司;示例橡胶检测中心;内部评审;待核证;质量部;是;Yes;第三方机构;供应商提供;估算"
    ";ecoinvent 3.9;ISO 14001 证书;N/A",
)
def test_a_verifier(text, counts):
    assert is_outside_body(text, ["示例橡胶"]) is counts
