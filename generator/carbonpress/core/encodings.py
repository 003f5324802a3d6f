"""Bytes as text, in the encodings that Windows and Chinese Excel write."""

import re

# Any other answer is refused, because short Chinese tables can pass for Big5 or Korean.
_TAKEN = ("ascii", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "gb18030")
# No spreadsheet writes EUC-JP, and it can outbid a few characters of GB18030.
_NOT_CONSIDERED = ("euc_jis_2004",)
# These lines tell nothing, and a long log's figures would outweigh its Chinese header.
_ASCII_LINE = re.compile(rb"^[\x01-\x09\x0b-\x7f]*(?:\n|\Z)", re.MULTILINE)


def text_of(data: bytes) -> str | None:
    """Decode UTF-8, UTF-16 or GB18030. Give None for any other bytes."""
    import chardet

    telling = _ASCII_LINE.sub(b"", data)
    found = chardet.detect(telling, compat_names=False, exclude_encodings=_NOT_CONSIDERED)
    encoding = found["encoding"]
    try:
        return data.decode(encoding) if encoding in _TAKEN else None
    except UnicodeDecodeError:
        return None
