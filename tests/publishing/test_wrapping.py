from carbonpress.publishing.wrapping import wrapped


def test_no_line_parts_a_model_year_or_strands_a_bracket():
    assert wrapped("六座（激光雷达）2027 款", 1) == [
        "六",
        "座",
        "（激",
        "光",
        "雷",
        "达）",
        "2027 款",
    ]
