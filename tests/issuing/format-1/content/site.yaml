publisher: 示例检测中心
base_url: https://example.org/ratings/
publish: issued-only
valid_months: 36
