'"{text}" is "{found}" here, but "{earlier}" in {other}; keep one': '“{text}”在此处译作“{found}”，在 {other} 却译作“{earlier}”；请只保留一种'
'"{text}" holds no Chinese, so it is printed as it was typed': '“{text}”不含中文，将按原样印出'
the Chinese has {count} paragraphs; give the English as many: 中文有 {count} 段，英文的段数须与之相同
the English that the glossary gives it: 中英对照表给出的英文
no English report lacks any words: 英文报告没有待译的文字
'Texts with no English: {count}. Fill in {file}, and move it to {folder}.': 英文报告中有 {count} 处文字没有英文。请填写 {file}，再把它移到 {folder}。
'Texts with no English: {count}. Their table could not be written as {file}.': 英文报告中有 {count} 处文字没有英文，但无法写出待译词表 {file}。
'the English report of "{id}" keeps the Chinese of {texts}. Run `check` for the table to fill in': '“{id}”的英文报告中，{texts} 仍是中文。运行 `check` 可得到待译词表'
