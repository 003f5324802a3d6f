'no result that can be packed has the id "{id}"': 没有编号为“{id}”且可以打包的结果
"{path} is not a pack, so it will not be replaced. Move it away": "{path} 不是 pack 生成的文件，不会被覆盖。请先将它移走"
? 'does not hold the report of "{id}" as it was issued. Name the archive with --archive, or restore it from a backup'
: 没有“{id}”签发时的报告。请用 --archive 指定档案目录，或从备份恢复
? '"{value}" ({kind}) would be sent to another maker in this file. Such files: {count}. It comes from {row}. If it is no secret, add it to not_secret in site.yaml'
: “{value}”（{kind}）会随此文件发给另一家企业。这样的文件共 {count} 个。它来自 {row}。如果它不是保密信息，请加入 site.yaml 的 not_secret
"Packed {path}. Results: {results}. Files: {files}.": 已生成 {path}：{results} 项结果，{files} 个文件。
"  Not issued, so only previews: {ids}": "  尚未签发，仅含预览：{ids}"
"  Withdrawn or expired, so no files: {ids}": "  已撤销或已过期，不含文件：{ids}"
Each pack is confidential. Send it only to its own maker.: 每个压缩包都是保密的，只能发给对应的企业。
Nothing to pack.: 没有可打包的结果。
