# 发布机构的名称，印在每个页面和每份文件上。 The name on every page and document.
publisher: 请填写发布机构名称
# 网站的完整地址，写入证书的二维码。 The site's address, which certificates' QR codes hold.
base_url: https://example.org/
# 只发布已签发的结果。 Publish only what has been issued.
# publish: issued-only
