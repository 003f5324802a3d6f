'"{name}" is not UTF-8 text; save the stylesheet as UTF-8': '“{name}”不是 UTF-8 文本；请将样式表另存为 UTF-8'
